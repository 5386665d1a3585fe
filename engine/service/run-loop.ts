import { pacer, type BasisProgress, type Steps } from '../groebner/steps.ts';

/** `memory` is the budget, `heap` the runtime's own cap, and `signal` a request to stop. */
export type StopReason = 'time' | 'memory' | 'heap' | 'signal';

export type Ending<Result> = Readonly<
  { reason: 'finished'; result: Result } | { reason: StopReason }
>;

export type Limits = Readonly<{
  seconds: number;
  /** For the whole process. */
  memoryBytes: number;
  signal: AbortSignal;
}>;

export type Observer = Readonly<{
  checkpoint(progress: BasisProgress | undefined): void;
  report(progress: BasisProgress | undefined): void;
}>;

/** In milliseconds. Signals and messages are heard between slices. */
const SLICE = 20;
const REPORT_INTERVAL = 200;
const CHECKPOINT_INTERVAL = 500;
const MEMORY_INTERVAL = 100;

/** An early one lists the job as running. */
const FIRST_CHECKPOINT = 250;

/** Quick work ends before this, so it is never paused for the memory that other jobs hold. */
const FIRST_MEMORY_CHECK = 400;

/** Leaves room to save and to report. */
const USABLE_HEAP = 0.85;

/** The part of the heap's limit that only short-lived objects can use. */
const YOUNG_HEAP_BYTES = 192 * 2 ** 20;

/** Drives `steps` until they end or meet a limit. The caller makes the last checkpoint. */
export async function runLoop<Result>(
  steps: Steps<Result>,
  { seconds, memoryBytes, signal }: Limits,
  observer: Observer,
): Promise<Ending<Result>> {
  const deadline = performance.now() + 1000 * seconds;
  const interval = Number(process.env.COFACTOR_CHECKPOINT_MS) || CHECKPOINT_INTERVAL;
  const isCheckpointDue = every(interval, Math.min(interval, FIRST_CHECKPOINT));
  const isReportDue = pacer(REPORT_INTERVAL);
  const isMemoryCheckDue = every(MEMORY_INTERVAL, FIRST_MEMORY_CHECK);
  const isSliceOver = pacer(Math.min(SLICE, interval));
  let progress: BasisProgress | undefined;
  try {
    while (!signal.aborted) {
      do {
        const next = steps.next();
        if (next.done) return { reason: 'finished', result: next.value };
        progress = next.value ?? progress;
      } while (!isSliceOver());
      if (performance.now() >= deadline) return { reason: 'time' };
      const shortage = isMemoryCheckDue() ? memoryShortage(memoryBytes) : undefined;
      if (shortage) return { reason: shortage };
      if (isCheckpointDue()) observer.checkpoint(progress);
      if (isReportDue()) observer.report(progress);
      await new Promise(setImmediate);
    }
    return { reason: 'signal' };
  } finally {
    stop(steps);
    observer.report(progress);
  }
}

/** Lets the steps journal what they hold, which may itself take steps. */
function stop(steps: Steps<unknown>): void {
  let next = steps.return(undefined);
  while (!next.done) next = steps.next();
}

/** True once after `first` milliseconds, and then once each `interval`. */
function every(interval: number, first: number): () => boolean {
  let isDue = pacer(first);
  return () => {
    if (!isDue()) return false;
    isDue = pacer(interval);
    return true;
  };
}

function memoryShortage(budgetBytes: number): 'memory' | 'heap' | undefined {
  if (process.memoryUsage.rss() > budgetBytes) return 'memory';
  // Loaded here, since quick work would pay for it at start-up.
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics();
  const capacity = Math.max(heap.heap_size_limit - YOUNG_HEAP_BYTES, heap.heap_size_limit / 3);
  return heap.used_heap_size > USABLE_HEAP * capacity ? 'heap' : undefined;
}
