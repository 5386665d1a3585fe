import { parentPort } from 'node:worker_threads';
import type { Store } from '../../db/store.ts';
import type { Answer } from '../certificate/result.ts';
import type { Search } from '../groebner/search.ts';
import { compute } from '../ideals/compute.ts';
import type { Computation } from '../language/worksheet.ts';
import { prove } from '../prover/prove.ts';
import type { FromWorker, LaneOrder, ToWorker } from './lane-order.ts';
import { failureOf } from './failure.ts';
import { runLane, type Lane, type Outcome, type Saving } from './lane.ts';
import { ListingWriter } from './listing.ts';
import { readProblem, withoutElements, type Finding } from './problem.ts';
import { openStore } from './session.ts';

/** Showing a running procedure's elements takes at most this share of its time. */
const LISTING_SHARE = 0.04;

/** The time for one update of the list, so that a pause is still heard soon. */
const LISTING_SECONDS = 0.25;

type Setup = Omit<Lane<never>, 'start' | 'onProgress'>;

let store: Store | undefined;
let stop = new AbortController();

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', (message: ToWorker) => {
  if (message.type === 'stop') {
    stop.abort();
    send({ type: 'stopping' });
    return;
  }
  stop = new AbortController();
  void runOrder(message.order, stop.signal)
    .catch(
      (error) => ({ reason: 'failed', failure: failureOf(error), journals: new Map() }) as const,
    )
    .then((outcome) => send({ type: 'outcome', outcome }));
});

async function runOrder(order: LaneOrder, signal: AbortSignal): Promise<Outcome<Finding>> {
  const { work, share, threads, seconds, memoryBytes, cacheBytes } = order;
  const problem = readProblem(work);
  const setup: Setup = {
    limits: { seconds, memoryBytes, signal },
    exact: work.exact,
    threads,
    cacheBytes,
    saving: await savingFor(order),
    isFirst: (share?.index ?? 0) === 0,
  };
  if (problem.kind === 'compute') return runProcedure(problem.task, setup);
  return runLane({
    ...setup,
    start: (resources) => prove(problem.worksheet, problem.task, resources, share),
    onProgress: (progress) => send({ type: 'progress', progress }),
  });
}

async function savingFor({ saving }: LaneOrder): Promise<Saving | undefined> {
  if (!saving) return undefined;
  store ??= await openStore(saving.databasePath);
  return { store, jobId: () => saving.jobId, secondsBefore: saving.secondsBefore };
}

async function runProcedure(computation: Computation, setup: Setup): Promise<Outcome<Answer>> {
  const { saving } = setup;
  const listing = saving && new ListingWriter(saving.store, saving.jobId());
  let due = performance.now() + 500;
  const publish = (search: Search<Answer>): void => {
    const start = performance.now();
    if (start < due) return;
    const answer = search.snapshot();
    listing?.update(answer, LISTING_SECONDS);
    send({ type: 'answer', answer: withoutElements(answer) });
    due = start + Math.max(1000, (performance.now() - start) / LISTING_SHARE);
  };
  const outcome = await runLane({
    ...setup,
    start: (resources) => compute(computation, resources),
    onProgress(progress, search) {
      send({ type: 'progress', progress });
      publish(search);
    },
  });
  if (!outcome.result) return outcome;
  listing?.update(outcome.result, outcome.reason === 'finished' ? Infinity : LISTING_SECONDS);
  return { ...outcome, result: withoutElements(outcome.result) };
}
