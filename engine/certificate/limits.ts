/** What checking a certificate may cost. Past a limit it is refused, whatever it proves. */
export const CERTIFICATE_LIMITS = {
  /** Characters of JSON. */
  size: 100_000_000,
  /** Digits of a numerator or a denominator, also in intermediate results. */
  digits: 10_000,
  /** Moore–Penrose inverses and probes that the parts of one direction bring in. */
  newOperators: 1_000,
  /** Roughly the letters written by one product or combination. */
  stepWork: 100_000_000,
  /** The same for the whole certificate. */
  work: 4_000_000_000,
} as const;
