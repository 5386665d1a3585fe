/** Input past one of these is refused with a located error. docs/language.md explains each. */
export const LIMITS = {
  worksheetCharacters: 1_000_000,
  /** Names, numbers, signs and comments of one worksheet. */
  symbols: 250_000,
  msCharacters: 32_000_000,
  /** Brackets, marks, `exists`, and uses of `let` names, properties and ideals, one in another. */
  nesting: 200,
  nameLength: 64,
  digits: 1_000,
  msDigits: 10_000,
  exponent: 10_000,
  wordLength: 10_000,
  /** Of one polynomial, multiplied out. */
  terms: 50_000,
  msTerms: 2_000_000,
  /** Of all the words of a `.ms` file, with the powers written out. */
  msLetters: 16_000_000,
  operators: 1_000,
  spaces: 2_000,
  /** Operators with adjoints, inverses and bound names in one task; variables of a `.ms` file. */
  letters: 10_000,
  tasks: 1_000,
  /** Symbols that `let` names, properties and commutators stand for, in one worksheet. */
  expansion: 300_000,
  /** Steps spent on multiplying out one worksheet; a step is about one letter of one term. */
  work: 8_000_000,
  /** Weights of an order, entries of a degree matrix, and `up to degree`. */
  degree: 1_000_000,
  diagnostics: 100,
} as const;

/** `1,000,000`. Unlike `toLocaleString`, this loads no locale data. */
export function formatLimit(limit: number): string {
  return String(limit).replace(/\B(?=(\d{3})+$)/g, ',');
}
