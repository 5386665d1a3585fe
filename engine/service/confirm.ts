import { check } from '../certificate/checker.ts';
import type { Result, Verdict } from '../certificate/result.ts';
import { readWorksheet } from '../language/read.ts';
import { checkCounterexample } from '../prover/counterexample/evaluate.ts';

/** A line of a worksheet's text. */
export type Place = Readonly<{ source: string; line: number }>;

/** A stored result as the answer to this line, which may be worded differently. */
export function confirm(stored: unknown, place: Place): Result | undefined {
  const result = stored as Result | undefined;
  if (!result) return undefined;
  const { line } = place;
  if (result.status !== 'proved' && result.status !== 'refuted') return { ...result, line };
  const verdict = recall(stored, place);
  const { seconds, resumed } = result;
  return verdict && { line, kind: 'prove', ...verdict, seconds, resumed };
}

/**
 * A stored proof or counterexample, if it passes its check against this text. All that was stored
 * with it is derived again.
 */
export function recall(stored: unknown, { source, line }: Place): Verdict | undefined {
  const verdict = stored as Verdict | undefined;
  if (verdict?.status === 'proved') {
    const checked = check({ ...verdict.certificate, source, line });
    return checked.status === 'proved' ? { ...checked, method: verdict.method } : undefined;
  }
  if (verdict?.status !== 'refuted') return undefined;
  const { worksheet } = readWorksheet(source);
  const goal = worksheet?.tasks.find((task) => task.line === line);
  if (!worksheet || goal?.kind !== 'prove') return undefined;
  return checkCounterexample(worksheet, goal, verdict.counterexample);
}
