import type { Proved, Verdict } from '../../certificate/result.ts';
import { memoryArchive, type Archive } from '../../groebner/journal.ts';
import { finish, type Steps } from '../../groebner/steps.ts';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import type { Goal, Worksheet } from '../../language/worksheet.ts';
import { Budget, Meter } from '../budget.ts';
import type { Share } from '../portfolio/portfolio.ts';
import { strategiesFor } from '../portfolio/strategies.ts';
import { prove } from '../prove.ts';
import { Quotient } from '../quotient.ts';
import { theoryOf } from '../theory.ts';
import { unknownsOver, type System } from '../witnesses/system.ts';

export type Limits = Readonly<{
  steps?: number;
  archive?: Archive;
  share?: Share;
  until?(snapshot: Verdict): boolean;
}>;

/** Far more steps than any goal of the tests needs. */
const AMPLE_STEPS = 20_000;

type Posed = Readonly<{ worksheet: Worksheet; goal: Goal }>;

function firstGoal(text: string): Posed {
  const worksheet = worksheetOf(text);
  const goal = worksheet.tasks.find((task) => task.kind === 'prove');
  if (!goal) throw new Error('the worksheet has no goal');
  return { worksheet, goal };
}

/** The verdict, or the snapshot if the search is stopped after so many steps. */
export function verdictOf(text: string, limits: Limits = {}): Verdict {
  const { worksheet, goal } = firstGoal(text);
  const { steps = AMPLE_STEPS, archive = memoryArchive(), share } = limits;
  const search = prove(worksheet, goal, { archive }, share);
  const isStopped = (): boolean => limits.until?.(search.snapshot()) ?? false;
  return within(steps, search.steps, isStopped) ?? search.snapshot();
}

/** The result of a search if it takes no more than this many steps. */
export function within<Result>(
  count: number,
  steps: Steps<Result | undefined>,
  isStopped = (): boolean => false,
): Result | undefined {
  for (let step = 0; step < count && !isStopped(); step++) {
    const next = steps.next();
    if (next.done) return next.value;
  }
  steps.return(undefined);
  return undefined;
}

export function proofOf(text: string, limits?: Limits): Proved & { method?: string } {
  const verdict = verdictOf(text, limits);
  if (verdict.status !== 'proved') throw new Error(`not proved: ${JSON.stringify(verdict)}`);
  return verdict;
}

export type Bench = Readonly<{ quotient: Quotient; system: System; budget: Budget }>;

/** For one method by itself: the goal's claims as equations, and a basis up to a degree. */
export function benchOf(text: string, maxDegree = 8): Bench {
  const { obligation } = firstGoal(text).goal.directions[0];
  const theory = theoryOf(obligation, obligation.setting);
  const meter = new Meter();
  const [strategy] = strategiesFor(theory, 1);
  const quotient = new Quotient(theory, strategy, { archive: memoryArchive(), meter });
  finish(quotient.completion.run(maxDegree));
  const { system, translate } = unknownsOver(theory);
  const equations = obligation.claims.flatMap((claim) =>
    'polynomial' in claim ? [translate(claim.polynomial)] : [],
  );
  return { quotient, system: { ...system, equations }, budget: new Budget(meter, 500_000) };
}
