import {
  KEYWORDS,
  PROCEDURES,
  PROPERTIES,
  STATEMENTS,
  type Entry,
} from '../../engine/language/vocabulary.ts';

type Line = Pick<Entry, 'signature' | 'summary'>;

const EXPRESSIONS: readonly Line[] = [
  { signature: 'A B', summary: 'The product: B first, then A' },
  { signature: 'A + B - 1/2 C', summary: 'Sums, with exact rational scalars' },
  { signature: 'A^3', summary: 'A power' },
  { signature: 'A^*', summary: 'The adjoint' },
  { signature: 'A^+', summary: 'The Moore–Penrose inverse, which is then assumed to exist' },
  { signature: 'A^-1', summary: 'The inverse, which is then assumed to exist' },
  { signature: 'A^#', summary: 'The group inverse, which is then assumed to exist' },
  { signature: '[A, B]', summary: 'The commutator A B - B A' },
  { signature: 'I', summary: 'The identity of whichever space fits' },
];

const PROCEDURE_WORDS = new Set(['assumptions', 'up to degree', 'by tags']);

const inner = KEYWORDS.filter((entry) => !STATEMENTS.includes(entry));

/** All that a worksheet can say, by heading. */
export const REFERENCE = {
  Statements: [
    { signature: 'A : U -> V', summary: 'Declares an operator from the space U to the space V' },
    ...STATEMENTS,
    { signature: '# TEXT', summary: 'A comment' },
  ],
  Expressions: EXPRESSIONS,
  Formulas: [
    { signature: 'E = F', summary: 'An identity between two expressions' },
    ...inner.filter(({ name }) => !PROCEDURE_WORDS.has(name)),
  ],
  Properties: PROPERTIES,
  Procedures: [...PROCEDURES, ...inner.filter(({ name }) => PROCEDURE_WORDS.has(name))],
} satisfies Record<string, readonly Line[]>;
