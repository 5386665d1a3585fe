import type { Polynomial } from '../algebra/polynomial.ts';
import type { Refuted, Undecided, Verdict } from '../certificate/result.ts';
import { journalKey } from '../groebner/journal.ts';
import type { Resources, Search } from '../groebner/search.ts';
import type { Steps } from '../groebner/steps.ts';
import { fingerprint } from '../language/fingerprint.ts';
import type { Goal, Worksheet } from '../language/worksheet.ts';
import type { Meter } from './budget.ts';
import { searchCounterexample } from './counterexample/search.ts';
import { Dossier } from './dossier.ts';
import { Cursors } from './portfolio/cursors.ts';
import { Portfolio, quietly, type Share } from './portfolio/portfolio.ts';
import { Scheduler } from './portfolio/scheduler.ts';
import type { Workshop } from './portfolio/workshop.ts';
import { lookAgain } from './second-look.ts';
import { theoryOf } from './theory.ts';
import { liesOutside } from './unprovable.ts';

/** In milliseconds: the first order's lead over the next search. */
const HEAD_START = 40;

/** The search for a counterexample: its share of the time, and the milliseconds before it starts. */
const REFUTATION = { weight: 0.4, delay: 25 };

/** A counterexample says more than `unprovable`, so that verdict waits until it has had this long. */
const REFUTATION_MILLISECONDS = 400;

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
  private refutation: Meter | undefined;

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

  private get isUnprovable(): boolean {
    const hasWaited = (this.refutation?.milliseconds ?? 0) >= REFUTATION_MILLISECONDS;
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
    if (share.index === share.count - 1) this.startRefutation();
    while (!this.proved) {
      yield* scheduler.run(() => dossier.isFull || this.refuted !== undefined || this.isUnprovable);
      if (!dossier.isFull) return;
      this.proved = dossier.submit();
    }
  }

  private startRefutation(): void {
    const start = (): Steps<void> => this.refute();
    this.refutation ??= this.scheduler.add({ ...REFUTATION, isWanted: () => true, start });
  }

  private *refute(): Steps<void> {
    this.refuted = yield* searchCounterexample(this.worksheet, this.goal, this.resources);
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
      this.startRefutation();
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
        ...(this.refutation?.milliseconds ? [SMALL_MATRICES] : []),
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
  share: Share = { index: 0, count: 1 },
): Search<Verdict> {
  const prover = new Prover({ worksheet, goal }, resources, share);
  return { steps: prover.run(), snapshot: () => prover.snapshot() };
}
