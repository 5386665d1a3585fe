import type { Polynomial } from '../algebra/polynomial.ts';
import type { Refuted, Undecided, Verdict } from '../certificate/result.ts';
import { journalKey } from '../groebner/journal.ts';
import type { Resources, Search } from '../groebner/search.ts';
import type { Steps } from '../groebner/steps.ts';
import { fingerprint } from '../language/fingerprint.ts';
import type { Goal, Worksheet } from '../language/worksheet.ts';
import type { Meter } from './budget.ts';
import { searchCounterexample, type Method } from './counterexample/search.ts';
import { Dossier } from './dossier.ts';
import { Cursors } from './portfolio/cursors.ts';
import { ALONE, Portfolio, quietly, type Share } from './portfolio/portfolio.ts';
import { Scheduler } from './portfolio/scheduler.ts';
import type { Workshop } from './portfolio/workshop.ts';
import { lookAgain } from './second-look.ts';
import { theoryOf } from './theory.ts';
import { liesOutside } from './unprovable.ts';

/** In milliseconds: the first order's lead over the next search. */
const HEAD_START = 40;

/** Each search for a counterexample: its share of the time, and the milliseconds before it starts. */
const REFUTATIONS = { drawn: { weight: 0.3, delay: 25 }, solved: { weight: 0.25, delay: 120 } };

/** A counterexample says more than `unprovable`, so that verdict waits until they have had this long. */
const REFUTATION_MILLISECONDS = 800;

const SMALL_MATRICES = { method: 'counterexamples among small matrices', reached: 'none found' };

const NOT_IN_EVERY_RING =
  'A complete basis of the hypotheses leaves a remainder, so the identity fails in some ring.';

/** One thread's work on one goal. */
class Prover {
  private readonly worksheet: Worksheet;
  private readonly goal: Goal;
  private readonly resources: Resources;
  private readonly share: Share;
  private readonly dossier: Dossier;
  private readonly scheduler = new Scheduler();
  private portfolio: Portfolio | undefined;
  private proved: Verdict | undefined;
  private refuted: Refuted | undefined;
  private failsInSomeRing = false;
  private readonly refutations = new Map<Method, Meter>();

  constructor(task: { worksheet: Worksheet; goal: Goal }, resources: Resources, share: Share) {
    this.worksheet = task.worksheet;
    this.goal = task.goal;
    this.resources = resources;
    this.share = share;
    this.dossier = new Dossier(task.worksheet, task.goal);
  }

  *run(): Steps<Verdict> {
    try {
      yield* this.search();
    } finally {
      this.scheduler.close();
    }
    const { goal, resources, scheduler, dossier } = this;
    const first = { goal, resources, milliseconds: scheduler.milliseconds };
    if (this.proved && (yield* lookAgain(dossier, first)))
      this.proved = dossier.submit() ?? this.proved;
    return this.proved ?? this.refuted ?? this.undecided(this.isUnprovable ? 'unprovable' : 'open');
  }

  /** A stop during the second look keeps the proof. */
  snapshot(): Verdict {
    return this.proved ?? this.refuted ?? this.undecided('open');
  }

  private get refutationMilliseconds(): number {
    return [...this.refutations.values()].reduce((sum, meter) => sum + meter.milliseconds, 0);
  }

  private get isUnprovable(): boolean {
    const hasWaited = this.refutationMilliseconds >= REFUTATION_MILLISECONDS;
    return this.failsInSomeRing && this.worksheet.setting === 'ring' && hasWaited;
  }

  private *search(): Steps<void> {
    const { dossier, scheduler, resources, share } = this;
    const key = journalKey('prover-cursors/1', [fingerprint(this.goal), share.index]);
    const cursors = new Cursors(resources.archive.open(key));
    const portfolio = new Portfolio({
      scheduler,
      resources,
      cursors,
      share,
      headStart: HEAD_START,
    });
    this.portfolio = portfolio;
    const theories = this.goal.directions.map(({ obligation }) =>
      theoryOf(obligation, obligation.setting),
    );
    for (const group of dossier.groups) {
      portfolio.pose(theories[group.direction], group, {
        isOpen: () => !dossier.has(group),
        accept: (finding) => dossier.file(group, finding),
      });
    }
    for (const workshop of portfolio.openWorkshops) {
      if (theories.includes(workshop.theory)) this.watchForRemainder(workshop);
    }
    if (share.index === share.count - 1) this.startRefutation('drawn');
    if (share.index === Math.max(0, share.count - 2)) this.startRefutation('solved');
    while (!this.proved) {
      yield* scheduler.run(() => dossier.isFull || this.refuted !== undefined || this.isUnprovable);
      if (!dossier.isFull) return;
      this.proved = dossier.submit();
    }
  }

  private startRefutation(method: Method): void {
    if (this.refutations.has(method)) return;
    if (method === 'solved' && this.worksheet.field.characteristic !== 0) return;
    const start = (): Steps<void> => this.refute(method);
    const strand = { ...REFUTATIONS[method], isWanted: () => true, start };
    this.refutations.set(method, this.scheduler.add(strand));
  }

  private *refute(method: Method): Steps<void> {
    this.refuted = yield* searchCounterexample(this.worksheet, this.goal, this.resources, method);
  }

  /** Once a basis is complete, finds out exactly whether an identity lies outside the ideal. */
  private watchForRemainder(workshop: Workshop): void {
    const { theory } = workshop;
    const claimed = workshop.targets.flatMap(({ problem, isOpen }) =>
      problem.kind === 'identity' ? [{ identity: problem.polynomial, isOpen }] : [],
    );
    const identities = claimed.map(({ identity }) => identity);
    if (theory.obligation.rules.length > 0) return;
    this.scheduler.add({
      weight: 0.5,
      delay: HEAD_START,
      isWanted: () => workshop.finiteFor !== undefined && claimed.some(({ isOpen }) => isOpen()),
      start: () => quietly(this.settle(workshop, identities)),
    });
  }

  private *settle(
    { theory, finiteFor: strategy }: Workshop,
    identities: Polynomial[],
  ): Steps<void> {
    if (strategy && (yield* liesOutside(theory, { identities, strategy }, this.resources))) {
      this.failsInSomeRing = true;
      this.startRefutation('drawn');
      this.startRefutation('solved');
    }
  }

  private undecided(status: Undecided['status']): Undecided {
    const { rejection } = this.dossier;
    const remarks = [
      ...(this.failsInSomeRing ? [NOT_IN_EVERY_RING] : []),
      ...(rejection ? [`The checker rejected a proof that was found (${rejection}).`] : []),
    ];
    return {
      status,
      tried: [
        ...(this.portfolio?.attempts ?? []),
        ...(this.refutationMilliseconds > 0 ? [SMALL_MATRICES] : []),
      ],
      normalForms: this.portfolio?.normalForms ?? [],
      ...(remarks.length > 0 && { remark: remarks.join(' ') }),
    };
  }
}

/**
 * Searches for a proof of the goal, and for a counterexample beside it. With `share`, each of
 * several threads runs its own part of the portfolio on one archive.
 */
export function prove(
  worksheet: Worksheet,
  goal: Goal,
  resources: Resources,
  share: Share = ALONE,
): Search<Verdict> {
  const prover = new Prover({ worksheet, goal }, resources, share);
  return { steps: prover.run(), snapshot: () => prover.snapshot() };
}
