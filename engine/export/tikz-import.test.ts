import { expect, test } from 'vitest';
import { seededRandom } from '../algebra/random.ts';
import { mutateText } from '../certificate/testing/mutation.ts';
import { analyse } from '../language/analyse.ts';
import { worksheetOf } from '../language/testing/worksheet.ts';
import { quiverToTikzCd } from './drawing/tikz.ts';
import { importTikzCd, TIKZ_LIMITS } from './tikz-import.ts';

const SQUARE = String.raw`% https://q.uiver.app/#q=WzAsNF0=
\[\begin{tikzcd}[cramped, column sep=large]
	{\mathcal{H}_1} && \textcolor{rgb,255:red,214;green,92;blue,92}{K} \\
	\\
	\bullet && {V'}
	\arrow["A", from=1-1, to=1-3]
	\arrow[""{name=0, anchor=center, inner sep=0}, "{B_{11}}"', curve={height=12pt}, from=1-1, to=3-1]
	\arrow["\alpha"{description, pos=0.3}, color={rgb,255:red,92;green,92;blue,214}, dashed, two heads, from=1-3, to=3-3]
	\arrow["C", tail reversed, no head, from=3-1, to=3-3]
	\arrow["T", from=3-3, to=3-3, loop, in=55, out=125, distance=10mm]
\end{tikzcd}\]`;

const diagram = (body: string) => `\\begin{tikzcd}\n${body}\n\\end{tikzcd}`;

function declarations(source: string | undefined): string[] {
  const { spaces, arrows } = worksheetOf(source!).quiver;
  return arrows.map(({ name, from, to }) => `${name} : ${spaces[from]} -> ${spaces[to]}`);
}

test('a diagram from q.uiver.app becomes declarations and positions', () => {
  const { source, diagnostics } = importTikzCd(SQUARE);
  expect(diagnostics).toEqual([]);
  expect(declarations(source)).toEqual([
    'A : H_1 -> K',
    'B_11 : H_1 -> H2',
    "α : K -> V'",
    "C : V' -> H2",
    "T : V' -> V'",
  ]);
  expect(source).toContain("space V' at (280, 200)");
});

test.each([
  String.raw`U \arrow[r, "f"] \ar[rd, "h"'] & V \arrow[d, "g"] \\[1em] & W`,
  String.raw`U \rar{f} \drar["h"] & V \arrow{d}[swap]{g} \\ & W % \arrow[u, "no"]`,
  String.raw`U & V \arrow[l, leftarrow, "f"] \\ & W \arrow[from=ul, "h"] \arrow[from=u, "g"]`,
])('arrows may be aimed from their cells: %s', (body) => {
  const { source, diagnostics } = importTikzCd(diagram(body));
  expect(diagnostics).toEqual([]);
  expect(declarations(source)).toEqual(['f : U -> V', 'h : U -> W', 'g : V -> W']);
});

test('the ampersand may be replaced', () => {
  const text = String.raw`\begin{tikzcd}[ampersand replacement=\&] U \&\& V \arrow["f", from=1-1, to=1-3] \end{tikzcd}`;
  expect(declarations(importTikzCd(text).source)).toEqual(['f : U -> V']);
});

test.each([
  [String.raw`\arrow[Rightarrow, from=0, to=1]`, 'between two cells'],
  [String.raw`\arrow["\lrcorner"{anchor=center}, draw=none, from=1-1, to=1-2]`, 'not drawn'],
  [String.raw`\arrow[equals, from=1-1, to=1-2]`, 'no one direction'],
  [String.raw`\arrow["g", tail reversed, from=1-1, to=1-2]`, 'no one direction'],
  [String.raw`\arrow[maps to, from=1-1, to=1-2]`, 'maps an element'],
  [String.raw`\arrow["g", from=1-1, to=4-2]`, 'empty cell'],
  [String.raw`\arrow["{A^{\dagger}}", from=1-2, to=1-1]`, 'adjoint or inverse of A'],
  [String.raw`\arrow["A", from=1-1, to=1-2]`, 'already there'],
])('%s is skipped with a located warning', (arrow, reason) => {
  const text = diagram(`U & V\n\\arrow["A", from=1-1, to=1-2]\n${arrow}`);
  const { source, diagnostics } = importTikzCd(text);
  expect(declarations(source)).toEqual(['A : U -> V']);
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 4, column: 1 }]);
  expect(diagnostics[0].message).toContain(reason);
});

test('what has no usable name is given one, with a warning', () => {
  const body = String.raw`U \rar["g \circ f"] \rar \rar["f1"] & U \oplus V \lar["f1"]`;
  const { source, diagnostics } = importTikzCd(diagram(body));
  expect(declarations(source)).toEqual([
    'f2 : U -> H1',
    'f3 : U -> H1',
    'f1 : U -> H1',
    'f4 : H1 -> U',
  ]);
  expect(diagnostics).toHaveLength(4);
  expect(source).toContain('# f2 was labelled g \\circ f');
});

test('a label cannot bring in a statement', () => {
  const labels = ['assume a = 0', 'A\nassume A = 0\nB', 'title A', 'space W', 'operators x'];
  const body = `U ${labels.map((label) => `\\rar["${label}"]`).join(' ')} & V`;
  const { source } = importTikzCd(diagram(body));
  expect(declarations(source)).toEqual(labels.map((_, i) => `f${i + 1} : U -> V`));
  expect(worksheetOf(source!).assumptions).toEqual([]);
});

test.each([
  "A : H_4 -> H_2\nB, B' : H_1 -> H_3\nC : H_1 -> H_2\nα_1, T : H_2 -> H_2\nX : H_3 -> H_4",
  'proj, long_name, Ω : K -> Target\nS : Target -> K',
  'operators a, b, c',
])('our own export imports back: %s', (text) => {
  const { source, diagnostics } = importTikzCd(quiverToTikzCd(worksheetOf(text)));
  expect(diagnostics).toEqual([]);
  expect(declarations(source).sort()).toEqual(declarations(text).sort());
});

test.each([
  ['A : U -> V', 'no \\begin', 1],
  ['\n\\begin{tikzcd} U', 'no \\end', 2],
  [diagram('U\n{V'), 'never closed', 3],
  [diagram('U \\arrow[r, "f] & V'), 'never closed', 2],
  [diagram('{'.repeat(100_000)), 'never closed', 2],
  [diagram('U &'.repeat(TIKZ_LIMITS.cells + 1)), 'at most', 2],
  [' '.repeat(TIKZ_LIMITS.characters + 1), 'limit', 1],
])('text that is no diagram is refused at its place (%#)', (text, message, line) => {
  expect(importTikzCd(text)).toEqual({
    diagnostics: [expect.objectContaining({ line, message: expect.stringContaining(message) })],
  });
});

test('a damaged diagram ends in a sound worksheet or in one located error', () => {
  const random = seededRandom(4);
  const pieces = [...'{}[]"&%,\\\n#^_$', '\\\\', '\\arrow', '\\rar', 'from=9-9', 'prove', 'I'];
  for (let trial = 0; trial < 1000; trial++) {
    const text = mutateText(SQUARE, pieces, random);
    const { source, diagnostics } = importTikzCd(text);
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors).toHaveLength(source === undefined ? 1 : 0);
    for (const { span } of diagnostics) expect(span.end).toBeLessThanOrEqual(text.length);
    if (source !== undefined) expect(analyse(source).worksheet?.tasks).toEqual([]);
  }
});
