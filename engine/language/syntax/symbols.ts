/** Each symbol of the language, with the other ways to type it. */
const SPELLINGS: Readonly<Record<string, string>> = {
  '+': '＋',
  '-': '− – — ‐ ‑ ‒ ﹣ －',
  '*': String.raw`∗ ⋆ ＊ \ast \star`,
  '·': String.raw`⋅ ∙ • ∘ × \cdot \circ \times`,
  '/': '∕ ⁄ ÷',
  '^': 'ˆ',
  '†': String.raw`\dagger \dag`,
  '#': String.raw`♯ \sharp \#`,
  '⊤': String.raw`\top \intercal`,
  '=': '== ＝',
  '<=': String.raw`⊆ ≤ ⩽ \subseteq \subseteqq \le \leq \leqslant`,
  '>=': String.raw`⊇ ≥ ⩾ \supseteq \supseteqq \ge \geq \geqslant`,
  '⊂': String.raw`\subset`,
  '⊃': String.raw`\supset`,
  '<': String.raw`≺ \prec \lt`,
  '<<': String.raw`≪ \ll`,
  '>': '',
  '->': String.raw`→ ⟶ --> −> –> —> \to \rightarrow \longrightarrow`,
  ':': String.raw`∶ ： \colon`,
  ':=': String.raw`≔ \coloneqq`,
  ',': '，',
  '.': '',
  ';': '',
  '(': '（',
  ')': '）',
  '[': String.raw`\lbrack`,
  ']': String.raw`\rbrack`,
  '{': String.raw`\{`,
  '}': String.raw`\}`,
  '\\frac': String.raw`\tfrac \dfrac`,
  and: String.raw`∧ \land \wedge`,
  implies: String.raw`=> ==> ⇒ ⟹ \implies \Rightarrow \Longrightarrow`,
  iff: String.raw`<=> <==> ⇔ ⟺ \iff \Leftrightarrow \Longleftrightarrow`,
  exists: String.raw`∃ \exists`,
  with: '',
};

export const SYMBOLS: ReadonlyMap<string, string> = new Map(
  Object.entries(SPELLINGS).flatMap(([symbol, others]) =>
    `${symbol} ${others}`
      .trim()
      .split(' ')
      .map((spelling) => [spelling, symbol]),
  ),
);

export const LONGEST_SYMBOL = '<==>'.length;

export const CLOSING: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export const CLOSERS: ReadonlySet<string> = new Set(CLOSING.values());

const NO_NEGATION = 'A formula cannot be negated: state identities and inclusions only.';

const NO_ANGLES = 'Generators stand in round brackets, and an inner product is written x^* y.';

const NO_FORALL = 'Leave out "for all": a statement is about all declared operators.';
const NO_ORTHOGONAL =
  'There are no orthogonal complements: for that of range(A) write kernel(A^*).';

/** What to say about signs that people type and the language does not have. */
export const ADVICE: ReadonlyMap<string, string> = new Map([
  ...['≠', '!', '¬', '\\ne', '\\neq', '\\neg'].map((sign) => [sign, NO_NEGATION] as const),
  ...['∀', '\\forall'].map((sign) => [sign, NO_FORALL] as const),
  ...['⊥', '\\perp'].map((sign) => [sign, NO_ORTHOGONAL] as const),
  ...['&', '&&', '\\\\', '\\quad', '\\qquad'].map(
    (sign) => [sign, 'Join formulas with and.'] as const,
  ),
  ...['⟨', '\\langle'].map((sign) => [sign, NO_ANGLES] as const),
  ['%', 'A comment starts with #.'],
  [
    '_',
    'A subscript holds letters and digits and follows a name or its mark, as in A_{11}^* or A^*_1.',
  ],
  ["'", "A prime is part of a name, as in A'. The adjoint is written A^*."],
  ['\uFFFD', 'It stands for bytes that were lost: save the original file as UTF-8.'],
  ['\x1B', 'It starts a colour code of a terminal: copy the text without colours.'],
  ['\0', 'This may be a binary file, or UTF-16 that was read as another encoding.'],
]);
