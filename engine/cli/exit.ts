import type { Result } from '../certificate/result.ts';

export const EXIT = { success: 0, negative: 1, badInput: 2, open: 3 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

const BY_PRECEDENCE = [EXIT.badInput, EXIT.negative, EXIT.open];

export function exitCodeOf(status: Result['status']): ExitCode {
  if (status === 'refuted' || status === 'unprovable') return EXIT.negative;
  return status === 'open' ? EXIT.open : EXIT.success;
}

export function worstOf(codes: readonly ExitCode[]): ExitCode {
  return BY_PRECEDENCE.find((code) => codes.includes(code)) ?? EXIT.success;
}
