import { toNamed, type NamedPolynomial } from '../../algebra/named.ts';
import type { Attempt } from '../../certificate/result.ts';
import type { Resources } from '../../groebner/search.ts';
import type { Steps } from '../../groebner/steps.ts';
import type { Theory } from '../theory.ts';
import { Posing, type Client, type Group } from './claims.ts';
import type { Cursors } from './cursors.ts';
import { extensionsOf } from './inverses.ts';
import { Lane } from './lane.ts';
import type { Scheduler } from './scheduler.ts';
import { scoutsFor } from './scouts.ts';
import { strategiesFor } from './strategies.ts';
import type { Target } from './target.ts';
import { Workshop } from './workshop.ts';

/** This thread is number `index` of `count`. */
export type Share = Readonly<{ index: number; count: number }>;

export const ALONE: Share = { index: 0, count: 1 };

/** A theory's rank among the alternatives, and the threads that work on it. */
type Place = Readonly<{ rank: number; share: Share }>;

type PortfolioOptions = Readonly<{
  scheduler: Scheduler;
  resources: Resources;
  cursors: Cursors;
  share: Share;
  /** In milliseconds: each order's lead over the next. */
  headStart: number;
}>;

/** Orders for a theory that must be proved in, and for one that is only an alternative. */
const ORDERS = 5;
const ORDERS_OF_ALTERNATIVE = 1;

/** Every thread works on the first theories with new inverses. The others are dealt out. */
const COMMON_EXTENSIONS = 2;

/** The shares of a thread's first orders, and of each further one. */
const ORDER_WEIGHTS = [1, 0.5, 0.2];
const LEAST_WEIGHT = 0.1;

/** Each basis may use this part of the memory for its table. */
const MEMORY_SHARE = 1 / 16;

/** The first alternative is usually the one that works. */
function priority(rank: number): number {
  return [1, 2][rank] ?? 1 / rank;
}

function newInverses({ algebra, roles, obligation }: Theory): string[] {
  return algebra.quiver.arrows
    .filter((_, letter) => letter >= obligation.knownLetters && roles[letter].kind === 'pinv')
    .map(({ name }) => name);
}

/** The progress of a basis that is not the main one is kept from the user. */
export function* quietly(steps: Steps<void>): Steps<void> {
  for (const progress of steps) yield void progress;
}

/** The searches for one goal on one thread: which there are, and what share of the time each gets. */
export class Portfolio {
  private readonly options: PortfolioOptions;
  private readonly resources: Resources;
  private readonly workshops = new Map<Theory, Workshop>();
  private readonly extensions = new Map<Theory, Theory[]>();
  private scouts = 0;

  constructor(options: PortfolioOptions) {
    const { archive, exact, memoryBytes } = options.resources;
    this.options = options;
    this.resources = { archive, exact, memoryBytes: memoryBytes && memoryBytes * MEMORY_SHARE };
  }

  get openWorkshops(): Workshop[] {
    return [...this.workshops.values()].filter(({ openTargets }) => openTargets.length > 0);
  }

  /** Each method once, with how far it got in each theory that still has an open target. */
  get attempts(): Attempt[] {
    const attempts = this.openWorkshops.flatMap(({ theory, attempts }) => {
      const inverses = newInverses(theory);
      if (inverses.length === 0) return attempts;
      const method = `all methods with ${inverses.join(', ')}`;
      return attempts.slice(0, 1).map(({ reached }) => ({ method, reached }));
    });
    return [...Map.groupBy(attempts, ({ method }) => method)].map(([method, alike]) => ({
      method,
      reached: [...new Set(alike.map(({ reached }) => reached))].join('; '),
    }));
  }

  /** What is left of each open identity, in the worksheet's own operators. */
  get normalForms(): NamedPolynomial[] {
    return this.openWorkshops
      .filter(({ theory }) => newInverses(theory).length === 0)
      .flatMap(({ theory, openTargets }) =>
        openTargets.flatMap(({ problem, remainder }) => {
          const left = remainder ?? (problem.kind === 'identity' ? problem.polynomial : undefined);
          return left ? [toNamed(theory.algebra.quiver, left)] : [];
        }),
      );
  }

  /** Starts the searches for a group. */
  pose(theory: Theory, group: Group, client: Omit<Client, 'pose'>): void {
    const { share } = this.options;
    const poseAt = (base: Theory, place: Place): void => {
      const pose: Client['pose'] = (where, target) =>
        this.open(where, target, { ...place, rank: place.rank + target.rank });
      new Posing(base, group, { ...client, pose }).pose();
    };
    poseAt(theory, { rank: 0, share });
    if (theory.setting !== 'matrices') return;
    const extensions = this.extensions.get(theory) ?? extensionsOf(theory);
    this.extensions.set(theory, extensions);
    const dealt = extensions
      .slice(COMMON_EXTENSIONS)
      .filter((_, i) => i % share.count === share.index);
    for (const [i, extended] of [...extensions.slice(0, COMMON_EXTENSIONS), ...dealt].entries()) {
      poseAt(extended, { rank: i + 1, share: i < COMMON_EXTENSIONS ? share : ALONE });
    }
  }

  private open(theory: Theory, target: Target, { rank, share }: Place): void {
    const { scheduler } = this.options;
    const workshop = this.workshops.get(theory) ?? new Workshop(theory);
    this.workshops.set(theory, workshop);
    workshop.targets.push(target);
    if (workshop.targets.length === 1) this.staff(workshop, { rank, share });
    for (const scout of rank <= 1 ? scoutsFor(target) : []) {
      if (++this.scouts % share.count !== share.index) continue;
      scheduler.add({
        weight: scout.weight,
        delay: (this.options.headStart * (1 + rank)) / (3 * scout.weight),
        isWanted: target.isOpen,
        start: () => quietly(scout.run(workshop, target, this.resources)),
      });
    }
  }

  /** Deals the orders out to the threads. Each thread has a leading lane, as each proves alone. */
  private staff(workshop: Workshop, { rank, share }: Place): void {
    const { scheduler, cursors } = this.options;
    const wanted = Math.max(rank === 0 ? ORDERS : ORDERS_OF_ALTERNATIVE, share.count);
    const all = strategiesFor(workshop.theory, wanted);
    const own = all.filter((_, i) => i % share.count === share.index % all.length);
    for (const [i, strategy] of own.entries()) {
      const options = { strategy, leads: i === 0, resources: this.resources, cursors };
      scheduler.add({
        weight: (ORDER_WEIGHTS[i] ?? LEAST_WEIGHT) * priority(rank),
        delay: this.options.headStart * (i * i + (rank * rank) / 4),
        isWanted: () => workshop.targets.some((target) => target.isOpen()),
        start: (meter) => new Lane(workshop, options, meter).run(),
      });
    }
  }
}
