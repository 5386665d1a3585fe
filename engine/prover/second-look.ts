import { memoryArchive } from '../groebner/journal.ts';
import type { Resources } from '../groebner/search.ts';
import type { Steps } from '../groebner/steps.ts';
import type { Goal } from '../language/worksheet.ts';
import type { Dossier } from './dossier.ts';
import { Cursors } from './portfolio/cursors.ts';
import { ALONE, Portfolio } from './portfolio/portfolio.ts';
import { Scheduler } from './portfolio/scheduler.ts';
import { theoryOf } from './theory.ts';

/** It takes half as long as the proof did, within these bounds in milliseconds. */
const SHORTEST = 15;
const LONGEST = 400;

type FirstLook = Readonly<{ goal: Goal; resources: Resources; milliseconds: number }>;

/**
 * A short search for proofs without fractions or the setting's rules, as they hold more widely.
 * Nothing of it is saved. Gives whether the dossier has changed.
 */
export function* lookAgain(dossier: Dossier, first: FirstLook): Steps<boolean> {
  const allowed = Math.min(Math.max(SHORTEST, first.milliseconds / 2), LONGEST);
  const archive = memoryArchive();
  const scheduler = new Scheduler();
  const portfolio = new Portfolio({
    scheduler,
    resources: { ...first.resources, archive },
    cursors: new Cursors(archive.open('cursors')),
    share: ALONE,
    headStart: allowed / 4,
  });
  const theories = first.goal.directions.map(({ obligation }) => theoryOf(obligation, 'ring'));
  let hasChanged = false;
  for (const group of dossier.groups.filter((group) => !dossier.isWidest(group))) {
    portfolio.pose(theories[group.direction], group, {
      isOpen: () => !dossier.isWidest(group),
      accept: (finding) => {
        const isWider = dossier.file(group, finding);
        hasChanged ||= isWider;
        return isWider;
      },
    });
  }
  try {
    yield* scheduler.run(() => scheduler.milliseconds > allowed);
  } finally {
    scheduler.close();
  }
  return hasChanged;
}
