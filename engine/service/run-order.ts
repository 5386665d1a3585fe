import type { Store } from '../../db/store.ts';
import type { Answer } from '../certificate/result.ts';
import type { Search } from '../groebner/search.ts';
import { compute } from '../ideals/compute.ts';
import type { Computation } from '../language/worksheet.ts';
import { prove } from '../prover/prove.ts';
import { failureOf } from './failure.ts';
import type { LaneListener, LaneOrder } from './lane-order.ts';
import { runLane, type Lane, type Outcome } from './lane.ts';
import { ListingWriter } from './listing.ts';
import { readProblem, withoutElements, type Finding } from './problem.ts';
import { openStore } from './session.ts';

/** Showing a running procedure's elements takes at most this share of its time. */
const LISTING_SHARE = 0.04;

/** The time for one update of the list, so that a pause is still heard soon. */
const LISTING_SECONDS = 0.25;

/** The same after a stop, when the work is already saved. */
const STOPPED_LISTING_SECONDS = 2;

const LISTING_INTERVAL_MILLISECONDS = 700;

type Setup = Omit<Lane<never>, 'start' | 'onProgress'>;

/** Carries out orders on the calling thread, with a connection of its own. */
export class OrderRunner {
  private store?: Promise<Store>;

  /** Never rejects. */
  async run(order: LaneOrder, listener: LaneListener): Promise<Outcome<Finding>> {
    try {
      const problem = readProblem(order.work);
      const setup = await this.setUp(order, listener.signal);
      if (problem.kind === 'compute') return await runProcedure(problem.task, setup, listener);
      return await runLane({
        ...setup,
        start: (resources) => prove(problem.worksheet, problem.task, resources, order.share),
        onProgress: (progress) => listener.onNews({ type: 'progress', progress }),
      });
    } catch (error) {
      return { reason: 'failed', failure: failureOf(error), journals: new Map() };
    }
  }

  async close(): Promise<void> {
    (await this.store?.catch(() => undefined))?.close();
  }

  private async setUp(order: LaneOrder, signal: AbortSignal): Promise<Setup> {
    const { work, share, threads, seconds, memoryBytes, cacheBytes, saving } = order;
    const limits = { seconds, memoryBytes, signal };
    const setup = { limits, exact: work.exact, threads, cacheBytes, isFirst: !share?.index };
    if (!saving) return setup;
    const { databasePath, jobId, past } = saving;
    const store = await (this.store ??= openStore(databasePath));
    return { ...setup, saving: { store, jobId: () => jobId, past } };
  }
}

async function runProcedure(
  computation: Computation,
  setup: Setup,
  { signal, onNews }: LaneListener,
): Promise<Outcome<Answer>> {
  const { saving } = setup;
  const listing = saving && new ListingWriter(saving.store, saving.jobId());
  let due = performance.now() + LISTING_INTERVAL_MILLISECONDS;
  const publish = (search: Search<Answer>): void => {
    const start = performance.now();
    if (start < due || signal.aborted) return;
    const answer = search.snapshot();
    listing?.update(answer, LISTING_SECONDS);
    onNews({ type: 'answer', answer: withoutElements(answer) });
    const cost = performance.now() - start;
    due = start + Math.max(LISTING_INTERVAL_MILLISECONDS, cost / LISTING_SHARE);
  };
  const outcome = await runLane({
    ...setup,
    start: (resources) => compute(computation, resources),
    onProgress(progress, search) {
      onNews({ type: 'progress', progress });
      if (search) publish(search);
    },
  });
  if (!outcome.result || outcome.isBehind) return { ...outcome, result: undefined };
  listing?.update(outcome.result, lastListingSeconds(outcome));
  return { ...outcome, result: withoutElements(outcome.result) };
}

function lastListingSeconds({ reason }: Outcome<Answer>): number {
  if (reason === 'finished') return Infinity;
  // Only a trial ends by the clock, and its job goes straight on.
  return reason === 'time' ? LISTING_SECONDS : STOPPED_LISTING_SECONDS;
}
