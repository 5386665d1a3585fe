import type { Steps } from '../../groebner/steps.ts';
import { Meter } from '../budget.ts';

/** A strand keeps its turn for this part of the time that it has had, so slices grow. */
const SLICE = 1 / 8;
const LONGEST_SLICE_MILLISECONDS = 500;

export type Strand = Readonly<{
  /** Its share of the time, against those of the others. */
  weight: number;
  /** It starts once a strand of weight 1 has had this many milliseconds. */
  delay: number;
  /** It gets no time while this is false. */
  isWanted(): boolean;
  start(meter: Meter): Steps<void>;
}>;

/** `due` is the virtual time of its next turn: the time that it has had, over its weight. */
type Running = { strand: Strand; meter: Meter; due: number; steps?: Steps<void> };

/** Shares one thread between strands that need not end. */
export class Scheduler {
  /** The time that all strands have had. */
  milliseconds = 0;
  private readonly strands = new Set<Running>();
  private now = 0;

  add(strand: Strand): void {
    this.strands.add({ strand, meter: new Meter(), due: this.now + strand.delay });
  }

  /** Until `isDone`, or until no strand is wanted. It may be run again. */
  *run(isDone: () => boolean): Steps<void> {
    for (let next; !isDone() && (next = this.earliest());) {
      const { strand, meter } = next;
      const before = meter.milliseconds;
      const end = before + Math.min(before * SLICE, LONGEST_SLICE_MILLISECONDS);
      this.now = Math.max(this.now, next.due);
      do {
        const start = meter.milliseconds;
        meter.start();
        const step = (next.steps ??= strand.start(meter)).next();
        meter.stop();
        this.milliseconds += meter.milliseconds - start;
        if (step.done) this.strands.delete(next);
        else if (!isDone()) yield step.value;
      } while (
        meter.milliseconds < end &&
        this.strands.has(next) &&
        strand.isWanted() &&
        !isDone()
      );
      next.due = this.now + (meter.milliseconds - before) / strand.weight;
    }
  }

  /** Lets every strand journal what it holds. */
  close(): void {
    for (const { steps } of this.strands) steps?.return();
    this.strands.clear();
  }

  private earliest(): Running | undefined {
    let earliest: Running | undefined;
    for (const running of this.strands) {
      if (running.strand.isWanted() && running.due < (earliest?.due ?? Infinity))
        earliest = running;
    }
    return earliest;
  }
}
