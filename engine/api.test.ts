import { expect, test } from 'vitest';
import { check, compute, parse, prove, WorksheetError } from './api.ts';

const COMMUTING = `operators a, b
assume a b = b a
prove a a b = b a a
prove a b b = b b a
compute basis(assumptions)`;

/** The braid relation has no finite basis in this order. */
const ENDLESS = 'operators a, b\nassume a b a = b a b\ncompute basis(assumptions)';

test('parse lists the statements to run, or the errors with their places', () => {
  expect(parse(COMMUTING).tasks.at(-1)).toEqual({
    kind: 'compute',
    line: 5,
    text: 'compute basis(assumptions)',
  });
  expect(parse('operators a\nprove a = z')).toMatchObject({
    ok: false,
    tasks: [],
    diagnostics: [{ severity: 'error', line: 2, column: 11 }],
  });
});

test('prove and compute each run their own statements, or the one on a line', async () => {
  expect(await prove(COMMUTING)).toMatchObject([
    { line: 3, kind: 'prove', status: 'proved' },
    { line: 4, kind: 'prove', status: 'proved' },
  ]);
  expect(await prove(COMMUTING, { line: 4 })).toMatchObject([{ line: 4 }]);
  expect(await compute(COMMUTING, { exact: true })).toMatchObject([
    { line: 5, status: 'complete', count: 1, certainty: 'exact' },
  ]);
});

test('what cannot be run is refused, never answered with an empty list', async () => {
  await expect(prove('operators a\nprove a = z')).rejects.toThrow(WorksheetError);
  await expect(prove('operators a\nprove a = z')).rejects.toThrow('worksheet:2:11:');
  await expect(prove(ENDLESS)).rejects.toThrow(RangeError);
  await expect(prove(COMMUTING, { line: 5 })).rejects.toThrow('on line 5');
  await expect(prove(COMMUTING, { timeoutSeconds: NaN })).rejects.toThrow(RangeError);
  await expect(prove(Buffer.from(COMMUTING) as never)).rejects.toThrow(TypeError);
});

test('an endless computation is open at its time limit', async () => {
  expect(await compute(ENDLESS, { timeoutSeconds: 0.1 })).toMatchObject([{ status: 'open' }]);
});

test('timers fire during a computation, and a signal stops it', async () => {
  const options = { timeoutSeconds: Infinity, signal: AbortSignal.timeout(50) };
  await expect(compute(ENDLESS, options)).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('check accepts a certificate or its text, and rejects anything else', async () => {
  const [result] = await prove(COMMUTING, { line: 3 });
  if (result.status !== 'proved') return expect.fail(result.status);
  const text = JSON.stringify(result.certificate);
  expect([check(result.certificate).status, check(text).status]).toEqual(['proved', 'proved']);
  for (const wrong of [
    text.replace('a a b = b a a', 'a a b = b'),
    text.slice(0, -1),
    '',
    null,
    {},
  ]) {
    expect(check(wrong as never).status).toBe('rejected');
  }
});
