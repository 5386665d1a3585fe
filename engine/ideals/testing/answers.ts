import type { Answer } from '../../certificate/result.ts';
import { memoryArchive } from '../../groebner/journal.ts';
import { finish } from '../../groebner/steps.ts';
import { computationsOf } from '../../language/testing/readings.ts';
import type { Computation } from '../../language/worksheet.ts';
import { compute } from '../compute.ts';
import { unmetExpectations } from './expectations.ts';

export function answerTo(computation: Computation, archive = memoryArchive()): Answer {
  return finish(compute(computation, { archive }).steps);
}

/** Runs every `compute` line and tells which of the `#=` lines do not hold. */
export function failuresIn(source: string): string[] {
  return computationsOf(source).flatMap((computation) =>
    unmetExpectations(source, computation, answerTo(computation)),
  );
}
