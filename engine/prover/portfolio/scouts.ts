import type { Resources } from '../../groebner/search.ts';
import type { Steps } from '../../groebner/steps.ts';
import { Elimination } from '../witnesses/elimination.ts';
import {
  rootsFromHomogeneousPart,
  wordsFromIntersection,
  type Reach,
} from '../witnesses/from-ideals.ts';
import { isLinear, type System } from '../witnesses/system.ts';
import type { Hint, Target } from './target.ts';
import type { Workshop } from './workshop.ts';

/** A search with a basis of its own. It leaves hints on a target, for a lane to prove. */
type Scout = Readonly<{
  /** Its share of the time, where the leading lane has 1. */
  weight: number;
  run(workshop: Workshop, target: Target, resources: Resources): Steps<void>;
}>;

/** Where all is finite, a higher degree costs little and gives nothing new. */
const HIGHEST_DEGREE = 24;

/** A later hint of one method replaces the earlier. */
function leave({ hints }: Target, hint: Hint): void {
  const place = hints.findIndex(({ method }) => method === hint.method);
  hints[place < 0 ? hints.length : place] = hint;
}

function eliminating(system: System): Scout['run'] {
  return function* (workshop, target, resources) {
    const method = 'elimination of the unknowns';
    const elimination = new Elimination(workshop.theory, system, resources);
    const { completion } = elimination;
    yield* completion.restore();
    for (let learnt = 0, outcome = 'advanced'; outcome === 'advanced'; yield) {
      for (; learnt < workshop.shared.length; learnt++) {
        yield* elimination.learn(workshop.shared[learnt]);
      }
      outcome = yield* completion.step();
      const values = yield* elimination.values();
      if (values.size > 0) leave(target, { method, values });
      workshop.report(method, `degree ${completion.progress.degree}`);
    }
  };
}

function byDegree(method: string, find: (reach: Reach) => Steps<Omit<Hint, 'method'>>): Scout {
  return {
    weight: 0.1,
    *run(workshop, target, resources) {
      for (let maxDegree = 2; maxDegree <= HIGHEST_DEGREE; maxDegree++) {
        leave(target, {
          method,
          ...(yield* find({ theory: workshop.theory, maxDegree, resources })),
        });
        workshop.report(method, `degree ${maxDegree}`);
        yield;
      }
    },
  };
}

export function scoutsFor({ problem }: Target): Scout[] {
  if (problem.kind === 'positive') {
    return [
      byDegree('homogeneous part', function* (reach) {
        return { roots: yield* rootsFromHomogeneousPart(problem.polynomial, reach) };
      }),
    ];
  }
  if (problem.kind !== 'equations') return [];
  const { system } = problem;
  const elimination = { weight: 0.3, run: eliminating(system) };
  const intersection = byDegree('ideal intersection', function* (reach) {
    return { slots: yield* wordsFromIntersection(system, reach) };
  });
  const isAllLinear = system.equations.every((equation) => isLinear(system, equation));
  return isAllLinear ? [elimination, intersection] : [elimination];
}
