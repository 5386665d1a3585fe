import { describe, expect, it } from 'vitest';
import { analyse } from '../analyse.ts';
import { fingerprint } from '../fingerprint.ts';
import { findingsOf, obligationsOf, summary } from '../testing/readings.ts';
import { worksheetOf } from '../testing/worksheet.ts';

const LOOPS = "A, B, C, A_11, α, F' : H_1 -> H_1\n";

function claimsOf(formula: string, preamble = ''): string[] {
  return summary(obligationsOf(`${LOOPS}${preamble}\nprove ${formula}`)[0]).claims;
}

function meaningOf(text: string): string[] {
  return worksheetOf(text).tasks.map(fingerprint);
}

describe('an expression', () => {
  const readings: [string, string[]][] = [
    ['A B', ['AB', 'A * B', 'A *B', 'A·B', 'A \\cdot B', 'A\\,B', 'A~B', 'A(B)', '{A}[B]', 'A∘B']],
    ['2 A', ['2*A', '2A', '2* A', 'A 2', 'A + A', '2^1 A', '(2)*A', '\\frac{4}{2} A']],
    ['1/2 A', ['0.5 A', '.5 A', 'A/2', '1/2*A', '\\frac12 A', '\\tfrac{A}{2}', '½A', '2^-1 A']],
    ['-B + A', ['A − B', 'A – B', 'A + -B', '-(B - A)', 'A -B', 'A + B * -1']],
    ['A A A', ['A^3', 'A^{3}', 'A³', 'A^(1+2)', 'A^1^3', 'AA^2']],
    ['I', ['1', 'A^0', '(A B)^0', 'I^*', 'I I']],
    ['A^*', ['A^{*}', 'A^\\ast', 'A^H', 'A^T', 'A*', '(A*)', 'Aᵀ', 'A^{\\mathsf{T}}', 'A^\\top']],
    ['A^* B', ['A* B', 'A^*B', 'A^HB', 'A* * B', '(B^* A)^*']],
    ['A B^*', ['AB^*', 'AB*', 'A B^*^*^*']],
    ['A^+', ['A†', 'A^†', 'A^\\dagger', 'A^{\\dagger}', 'A^{+}', 'A⁺', '(A)^+']],
    ['A^+^*', ['(A^+)^*', 'A†*', 'A^{\\dagger *}']],
    ['A^*^+', ['(A^*)^+', 'A*†']],
    ['A^-1', ['A^{-1}', 'A⁻¹', 'A^(-1)', 'A^−1']],
    ['A^-1 A^-1', ['A^-2', '(A^-1)^2', 'A⁻²']],
    ['A^#', ['A^{\\#}', 'A^{#}', 'A^\\sharp', 'A^♯']],
    ['-B A + A B', ['[A, B]', '-[B, A]', '\\left[A, B\\right]']],
    ['-A A', ['-A^2', '(-A)^2 - 2 A^2', '-2^2 A^2/4']],
    ['A_11 B', ['A_{11}B', 'A_11B', 'A₁₁B', '\\mathbf{A}_{11} \\mathbf B', '𝐴_11 𝐵']],
    ['B A_11^* C', ['BA^*_11C', 'B A^{*}_{11} C', 'BA^H_{11}C', 'B A*₁₁ C', 'B A^\\ast_{11} C']],
    ['A_11^+', ['A^\\dagger_{11}', 'A†_11', '\\mathbf{A}^{+}_{11}']],
    ['A_11^-1 A_11 A_11', ['A^{-1}_{11} A^2_{11}']],
    ["α F'", ['\\alpha F′', 'αF’', '\\alpha F^\\prime', '\\alpha F^{\\prime}']],
  ];

  it.each(readings)('reads as %s in each spelling', (expected, spellings) => {
    for (const spelling of [expected, ...spellings]) {
      expect(claimsOf(`${spelling} = 0`), spelling).toEqual([expected]);
    }
  });

  it('reads A*B as the star line says, wherever that line is', () => {
    expect(claimsOf('A*B^2*C = 0', 'star product')).toEqual(['A B B C']);
    expect(claimsOf('AB*C = 0\nSTAR Adjoint')).toEqual(['A B^* C']);
  });

  it('prefers a declared name to a split, and a declared I to the identity', () => {
    expect(claimsOf('AB = BA', 'AB : H_1 -> H_1')).toEqual(['-B A + AB']);
    expect(obligationsOf('operators I\nprove I = 1')[0].claims[0]).toMatchObject({
      polynomial: { terms: [{ word: [0] }, { word: [] }] },
    });
  });

  it('quotes a subscript that follows a mark', () => {
    const [obligation] = obligationsOf(`${LOOPS}assume B = A^*_{11}\nprove B = 0`);
    expect(summary(obligation).origins).toEqual(['B = A^*_{11}']);
  });

  it.each(['A^{(1)}', 'A^{(1,3)}'])('does not take the inverse %s for a power', (inverse) => {
    expect(findingsOf(`${LOOPS}prove ${inverse} = B`)[0]).toContain('generalised inverse');
  });

  it('splits runs that hold abbreviations and bound names', () => {
    expect(claimsOf('exists X with MXB = 0', 'let M = A + C')).toEqual(['C X B + A X B']);
  });

  it('takes a bracket after a name for a product unless it ends the formula', () => {
    expect(claimsOf('EP(I - P) = 0', 'E, P : H_1 -> H_1')).toEqual(['-E P P + E P']);
    expect(claimsOf('R(A) = R(B)', 'R : H_1 -> H_1')).toEqual(['-R B + R A']);
    expect(claimsOf('RAN B = RAN C', 'R, N : H_1 -> H_1')).toEqual(['-R A N C + R A N B']);
  });
});

describe('a formula', () => {
  it.each([
    ['range(A) <= range(B)', ['R(A) ⊆ R(B)', 'ran(B) >= ran(A)', 'Range(B) ⊇ RANGE(A)']],
    ['range(A) <= kernel(B)', ['\\mathcal{R}\\left(A\\right) \\subseteq \\mathcal{N}(B)']],
    ['kernel(A^*) = kernel(B)', ['N(A*) = ker(B)', '\\ker A^* = \\operatorname{ker}(B)']],
    ['A = B and B = C', ['A = B = C', 'A = B ∧ B == C', '(A = B) AND (B = C)']],
    ['A = B and B = C', ['$A &= B \\quad\\text{ and }\\quad B = C$.', 'A = B \\\\\n  &= C;']],
    [
      'exists X with A X = B',
      ['∃ X : \\mathcal{H}_1 → H₁ such that A X = B', '∃X s.t. AX = B', '∃X: AX = B'],
    ],
    ['A = B implies B = C', ['A = B ⇒ B = C', 'A = B => B = C', 'A = B \\implies B = C']],
    ['A = B iff B = C', ['A = B ⇔ B = C', 'A = B if and only if B = C', 'A = B\n\tIFF B = C']],
  ])('means %s in each spelling', (clean, spellings) => {
    for (const spelling of spellings) {
      expect(meaningOf(`${LOOPS}prove ${spelling}`), spelling).toEqual(
        meaningOf(`${LOOPS}prove ${clean}`),
      );
    }
  });

  it('keeps its own notation for a range where R is an operator', () => {
    expect(claimsOf('\\mathcal{R}(R) \\subseteq \\mathcal{R}(A)', 'R : H_1 -> H_1')).toEqual([
      '-A Y + R',
    ]);
  });
});

describe('the text of a worksheet', () => {
  const clean = 'title Löwner\né : U -> V\nB : V -> U\nassume inner(B, é)\nprove é B é - é = 0\n';

  it.each<[string, (text: string) => string]>([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['old Mac line ends', (text) => text.replaceAll('\n', '\r')],
    ['Unicode line ends', (text) => text.replaceAll('\n', ' # note\u2028')],
    ['tabs', (text) => text.replaceAll(' ', '\t')],
    ['no-break spaces', (text) => text.replaceAll(' ', '\u00A0')],
    ['zero-width spaces', (text) => text.replaceAll(' ', ' \u200B')],
    ['decomposed accents', (text) => text.normalize('NFD')],
    [
      'capital keywords',
      (text) => text.replace(/title|assume|inner|prove/g, (w) => w.toUpperCase()),
    ],
    ['full stops', (text) => text.replaceAll('\n', '.\n')],
    ['semicolons', (text) => text.replaceAll('\n', ';\n')],
    ['growing indentation', (text) => text.replace(/\n/g, (_, at) => `\n${' '.repeat(at)}`)],
    ['a DOS end-of-file mark', (text) => `${text}\x1A`],
  ])('means the same with %s', (_, vary) => {
    expect(analyse(vary(clean)).diagnostics).toEqual([]);
    expect(meaningOf(vary(clean))).toEqual(meaningOf(clean));
    expect(worksheetOf(vary(clean)).title).toBe('Löwner');
  });

  it('continues a statement by indentation or an open bracket, across comments', () => {
    expect(claimsOf('A # first\n\n  # between\n  + B = (C\n+ A)')).toEqual(['-C + B']);
    expect(claimsOf('exists X : H_1 -> H_1,\n  Y : H_1 -> H_1 with X = Y')).toEqual(['-Y + X']);
  });

  it('takes any prose as a title, on several lines too', () => {
    expect(worksheetOf('title A "∞" (case\n  of $A*B # note\noperators a').title).toBe(
      'A "∞" (case of $A*B',
    );
  });

  it('locates an error in the text as it was given', () => {
    const text =
      '\uFEFFe\u0301 : U -> V\r\nprove \\left(e\u0301\\right)^{\\dagger} e\u0301\\mathbf{X}_{1} = 0';
    expect(findingsOf(text)).toEqual(['2 «\\mathbf{X}_{1}» X_1 is not declared.']);
  });

  it.each([
    ['prove A = B\n  C = A', '«C» This line continues the product'],
    ['prove A^+ = A#', '«#» This # starts a comment'],
    ['prove A^1/2 = B', '«/2» This divides the power'],
    ['prove R(A) ⊂ R(B)', '«⊂» ⊂ is read as <='],
    ['star product\nprove A* B = 0', '«*» This * is an adjoint'],
    ['title Draft\n  asume A = B', 'is part of the title'],
    ['D : H1 -> H1', 'H1 and H_1 are two different spaces'],
    ['prove exists A with A = B', '«A» This A is a new name'],
    ['prove exists X : H_1 -> K with X^* X = A', '«K» No declaration names K'],
    ['r, a, n : H_1 -> H_1\nprove ran(a) = ran(n)', '«ran» ran(…) is read as range'],
  ])('warns of the likely slip in %j', (text, warning) => {
    expect(findingsOf(LOOPS + text)).toEqual([]);
    expect(findingsOf(LOOPS + text, 'warning')[0]).toContain(warning);
  });
});
