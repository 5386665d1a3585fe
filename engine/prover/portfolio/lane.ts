import type { Polynomial } from '../../algebra/polynomial.ts';
import type { Zero } from '../../certificate/checked.ts';
import type { Outcome } from '../../groebner/completion.ts';
import { journalKey } from '../../groebner/journal.ts';
import type { Resources } from '../../groebner/search.ts';
import type { Steps } from '../../groebner/steps.ts';
import { Budget, type Meter } from '../budget.ts';
import { hasInvolution } from '../polynomials.ts';
import { adjointOf } from '../proof/inference.ts';
import { Quotient, type Strategy } from '../quotient.ts';
import { cancel } from '../rules/cancellation.ts';
import { applyKernelRules } from '../rules/kernel.ts';
import { findVanishingSquares } from '../rules/vanishing.ts';
import { cancelsSquares } from '../theory.ts';
import {
  followHint,
  reduceIdentity,
  seekQuotient,
  seekSquares,
  seekWitnesses,
  tryCanonicalValues,
} from './attempts.ts';
import type { Cursors } from './cursors.ts';
import { Lemmas } from './lemmas.ts';
import type { Target } from './target.ts';
import type { Workshop } from './workshop.ts';

type LaneOptions = Readonly<{
  strategy: Strategy;
  /** The leading lane also runs the searches that gain little from another order. */
  leads: boolean;
  resources: Resources;
  cursors: Cursors;
}>;

const FIRST_EFFORT = 4000;

/** Below this effort a lane works alone and uses no rule of the setting. */
const PLAIN_EFFORT = 16_000;

/** From this effort on, sums of squares are sought even while cancellation keeps giving facts. */
const THOROUGH_EFFORT = 256_000;

/** How the effort grows in a pass. New facts are worth a look before anything larger is tried. */
const GROWTH = { afterNewFacts: 1.25, otherwise: 2 };

/** The work that a round counts as, and that each element found in it adds. */
const ROUND_WORK = 150;
const ELEMENT_WORK = 60;

/** A search starts afresh each time, so this bounds its memory and what a stop can lose of it. */
const LARGEST_SEARCH = 16_000_000;
const BYTES_PER_WORK = 16;

/**
 * One order's work on a theory. It takes turns at completing its basis and at each search, with an
 * effort that grows from pass to pass. Identities are tried after every round.
 */
export class Lane {
  private readonly workshop: Workshop;
  private readonly options: LaneOptions;
  private readonly meter: Meter;
  private readonly quotient: Quotient;
  private readonly lemmas: Lemmas;
  private readonly remainders = new Map<Target, readonly Polynomial[]>();
  private leads: boolean;
  private effort = FIRST_EFFORT;
  private round?: Steps<Outcome | 'advanced'>;
  private isComplete = false;
  private highestDegree = 0;
  /** How many of the workshop's facts it has taken in. */
  private learnt = 0;

  constructor(workshop: Workshop, options: LaneOptions, meter: Meter) {
    this.workshop = workshop;
    this.options = options;
    this.meter = meter;
    this.leads = options.leads;
    this.quotient = new Quotient(workshop.theory, options.strategy, {
      ...options.resources,
      meter,
    });
    this.lemmas = new Lemmas(this.quotient);
  }

  *run(): Steps<void> {
    try {
      for (const fact of yield* this.quotient.restore()) this.workshop.share(fact);
      yield* this.passes();
    } finally {
      this.round?.return('truncated');
    }
  }

  private get largestSearch(): number {
    return Math.min(
      LARGEST_SEARCH,
      (this.options.resources.memoryBytes ?? Infinity) / BYTES_PER_WORK,
    );
  }

  private *passes(): Steps<void> {
    const { workshop } = this;
    const { cursors, strategy } = this.options;
    const key = journalKey('lane', [strategy, this.quotient.completion.presentation.generators]);
    const turns = [this.complete, this.seek, this.infer];
    let { effort, turn } = cursors.of(key) ?? { effort: FIRST_EFFORT, turn: 0 };
    this.reportBasis();
    yield* this.reduceIdentities();
    for (; ; turn = 0) {
      const known = workshop.shared.length;
      this.effort = effort;
      for (; turn < turns.length; turn++) {
        // With nothing left to do it yields, and is stopped.
        if (workshop.openTargets.length === 0) yield;
        cursors.save(key, { effort, turn });
        const allowance = turn === 0 ? effort : Math.min(effort, this.largestSearch);
        yield* turns[turn].call(this, new Budget(this.meter, allowance));
        if (this.isComplete && !this.takesOver()) return;
      }
      const isIdle = this.isComplete && this.learnt === workshop.shared.length;
      if (isIdle && effort >= this.largestSearch) return;
      effort *= workshop.shared.length > known ? GROWTH.afterNewFacts : GROWTH.otherwise;
    }
  }

  /** The first lane whose basis is complete does all searches; the others add nothing to it. */
  private takesOver(): boolean {
    const { workshop } = this;
    this.leads ||= !workshop.isSettled;
    workshop.isSettled = true;
    const isPlain = this.quotient.facts.length === workshop.theory.axioms.length;
    if (isPlain || !cancelsSquares(workshop.theory)) workshop.finiteFor ??= this.options.strategy;
    return this.leads;
  }

  private *complete(budget: Budget): Steps<void> {
    const { completion } = this.quotient;
    if (!this.round) yield* this.learn();
    const maxDegree = this.degreeBound();
    do {
      const first = completion.elementCount;
      if (!this.round) yield* this.learn();
      this.round ??= completion.step(maxDegree);
      const step = this.round.next();
      if (step.done) {
        this.round = undefined;
        if (step.value === 'truncated') break;
        this.isComplete = step.value === 'complete';
        this.lemmas.note(first);
        budget.spend(ROUND_WORK + ELEMENT_WORK * (completion.elementCount - first));
        yield* this.reduceIdentities();
      }
      this.reportBasis();
      yield this.options.leads ? completion.progress : undefined;
    } while (!budget.isSpent && !this.isComplete);
    if (this.effort < PLAIN_EFFORT || this.isComplete) return;
    for (const lemma of yield* this.lemmas.take()) this.workshop.share(lemma);
  }

  /**
   * A basis that gains one ever longer element a round is cheap to extend, yet slows every search.
   * So the degree may pass twice that of the statement only as the effort grows.
   */
  private degreeBound(): number {
    const { quotient, workshop } = this;
    const claimed = workshop.openTargets.flatMap(({ problem }) =>
      problem.kind === 'equations' ? problem.system.equations : [problem.polynomial],
    );
    const stated = [...quotient.generators, ...claimed]
      .flatMap(({ terms }) => terms)
      .reduce((most, { word }) => Math.max(most, quotient.degreeOf(word)), 0);
    return 2 * stated + Math.sqrt(this.effort) / 4;
  }

  private *learn(): Steps<void> {
    const { quotient, workshop } = this;
    for (; this.learnt < workshop.shared.length; this.learnt++) {
      const fact = workshop.shared[this.learnt];
      if (quotient.hasGenerator(fact) || (yield* quotient.seemsZero(fact.polynomial))) continue;
      quotient.add(fact);
      this.isComplete = false;
    }
  }

  private *reduceIdentities(): Steps<void> {
    for (const target of this.workshop.openTargets) {
      const remainder = yield* reduceIdentity(this.quotient, target);
      if (remainder) this.remainders.set(target, [remainder]);
    }
  }

  private reportBasis(): void {
    const { degree, size } = this.quotient.completion.progress;
    this.highestDegree = Math.max(this.highestDegree, degree);
    const extent = this.isComplete ? 'complete' : `degree ${this.highestDegree}`;
    const method = `Gröbner basis, ${this.options.strategy.name}`;
    this.workshop.report(method, `${extent}, ${size} ${size === 1 ? 'element' : 'elements'}`);
  }

  private *seek(budget: Budget): Steps<void> {
    const { quotient, workshop } = this;
    const targets = workshop.openTargets.filter(({ problem }) => problem.kind !== 'identity');
    const weightOf = ({ rank }: Target): number => (1 + rank) ** -1.5;
    const total = targets.reduce((sum, target) => sum + weightOf(target), 0);
    for (const target of targets) {
      const portion = (part: number): Budget => budget.portion((part * weightOf(target)) / total);
      if (this.leads && target.problem.kind === 'positive') {
        yield* seekSquares(quotient, target, portion(1));
        workshop.report('sums of squares', 'none found for the goal');
      } else if (this.leads) {
        const length = yield* seekWitnesses(quotient, target, portion(2 / 3));
        if (length >= 0) workshop.report('witnesses from normal paths', `up to length ${length}`);
      }
      if (!target.isOpen()) continue;
      this.remainders.set(target, yield* tryCanonicalValues(quotient, target, portion(1 / 3)));
      if (target.isOpen()) yield* seekQuotient(quotient, target, portion(1 / 3));
      for (const hint of target.hints) {
        if (target.isOpen()) yield* followHint(quotient, target, hint, portion(1 / 4));
      }
    }
  }

  private *infer(budget: Budget): Steps<void> {
    const { quotient, workshop } = this;
    if (workshop.theory.obligation.rules.length > 0) {
      this.publish('kernel rules', yield* applyKernelRules(quotient, budget.portion(2 / 3)));
    }
    if (!cancelsSquares(workshop.theory)) return;
    if (this.effort < PLAIN_EFFORT || !this.leads) return;
    const remainders = workshop.openTargets.flatMap((target) => this.remainders.get(target) ?? []);
    const cancelled = yield* cancel(quotient, remainders, budget.portion(1 / 2));
    this.publish('*-cancellation', cancelled);
    if (cancelled.length > 0 && this.effort < THOROUGH_EFFORT) return;
    const vanishing = yield* findVanishingSquares(quotient, remainders, budget.portion(1 / 2));
    this.publish('vanishing sums of squares', vanishing);
  }

  private publish(method: string, facts: readonly Zero[]): void {
    const { workshop } = this;
    const { algebra } = this.quotient;
    const added = facts.filter((fact) => workshop.share(fact));
    for (const fact of hasInvolution(algebra.quiver) ? added : []) {
      workshop.share(adjointOf(algebra, fact));
    }
    workshop.count(method, added.length);
  }
}
