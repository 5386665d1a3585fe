import fs from 'node:fs';
import { deglex } from '../engine/algebra/order.ts';
import { Completion } from '../engine/groebner/completion.ts';
import type { Presentation } from '../engine/groebner/presentation.ts';
import { finish } from '../engine/groebner/steps.ts';
import { analyse } from '../engine/language/analyse.ts';
import { median, repeat } from './measure.ts';
import { printHeading, printRow } from './report.ts';
import { THEOREM_FOLDERS, worksheetsIn } from './theorems.ts';

const MAX_DEGREE = 10;
const MAX_ELEMENTS = 1000;

function hypothesesOf(file: string): Presentation[] {
  const tasks = analyse(fs.readFileSync(file, 'utf8')).worksheet?.tasks ?? [];
  return tasks
    .flatMap((task) => (task.kind === 'prove' ? task.directions : []))
    .map(({ obligation: { field, quiver, hypotheses } }) => ({
      field,
      quiver,
      order: deglex(quiver.arrows.length),
      generators: hypotheses.map(({ polynomial }) => polynomial),
    }));
}

type Mode = 'untraced' | 'traced' | 'traced, and the last element derived';

function secondsFor(presentations: readonly Presentation[], mode: Mode): number {
  const start = performance.now();
  for (const presentation of presentations) {
    const completion = new Completion(presentation, { trace: mode !== 'untraced', primes: [] });
    while (
      completion.elementCount < MAX_ELEMENTS &&
      finish(completion.step(MAX_DEGREE)) === 'advanced'
    );
    const last = completion.elementIds().at(-1);
    if (mode.endsWith('derived') && last !== undefined)
      finish(completion.derive(completion.element(last)));
  }
  return (performance.now() - start) / 1000;
}

/** The bases of the theorems' hypotheses, with and without a record of who reduced whom. */
export function benchTracing(): void {
  const presentations = worksheetsIn(THEOREM_FOLDERS[0]).flatMap(hypothesesOf);
  const modes: Mode[] = ['untraced', 'traced', 'traced, and the last element derived'];
  const trials = repeat(5, () => modes.map((mode) => secondsFor(presentations, mode)));
  const seconds = modes.map((_, i) => median(trials.map((trial) => trial[i])));
  printHeading(
    `Tracing, to degree ${MAX_DEGREE} or ${MAX_ELEMENTS} elements`,
    'bases',
    'seconds',
    'ratio',
  );
  modes.forEach((mode, i) =>
    printRow(mode, seconds[i].toFixed(2), (seconds[i] / seconds[0]).toFixed(2)),
  );
}
