import { expect, it } from 'vitest';
import { applyEdits } from './diagnostic.ts';
import { inferSpaces } from './infer.ts';

function inferred(source: string): string {
  const result = inferSpaces(source);
  return 'edits' in result ? applyEdits(source, result.edits) : result.reason;
}

it('finds the four spaces of A X B = C', () => {
  const goal =
    'prove exists X with A X B = C iff range(C) <= range(A) and range((A^+ C)^*) <= range(B^*)';
  expect(inferred(`operators A, B, C # given\n${goal}`)).toBe(
    `A : H1 -> H2\nB : H3 -> H4\nC : H3 -> H2 # given\n${goal}`,
  );
});

it('joins the spaces that any statement forces together, and keeps the order of declaration', () => {
  const rest = '\r\nlet m = a + b\r\nassume idempotent(p)\r\nideal J = (p m - c)';
  expect(inferred(`operators a, b, p, c${rest}`)).toBe(
    `a, b : H1 -> H2\r\np : H2 -> H2\r\nc : H1 -> H2${rest}`,
  );
});

it('keeps comments inside the line, and avoids the names that are in use', () => {
  expect(inferred('T : H1 -> H1\noperators a, # first\n  b\nassume a = b')).toBe(
    'T : H1 -> H1\n# first\na, b : H2 -> H3\nassume a = b',
  );
});

it.each([
  ['A : U -> V', 'no operators line'],
  ['operators a\nprove b = 0', 'Correct the errors'],
  ['operators a\nprove I = 0', 'Nothing fixes the space'],
])('gives a reason for %j', (source, reason) => {
  expect(inferred(source)).toContain(reason);
});
