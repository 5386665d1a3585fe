import type { Steps } from '../../groebner/steps.ts';
import { Meter } from '../budget.ts';

/** A strand keeps its turn for this part of the time that it has had, so slices grow. */
const SLICE = 1 / 8;
const LONGEST_SLICE_MILLISECONDS = 250;

/** A started strand holds a basis, and a process has address space for only so many. */
const MOST_STARTED = { essential: 28, other: 18 };

type Strand = Readonly<{
  /** Its share of the time, against those of the others. From 1 on it counts as essential. */
  weight: number;
  /** It starts once a strand of weight 1 has had this many milliseconds. */
  delay: number;
  /** While this is false it is stopped. If it is wanted again it starts anew, from its journals. */
  isWanted(): boolean;
  start(meter: Meter): Steps<void>;
}>;

/** `due` is the virtual time of its next turn: the time that it has had, over its weight. */
type Entry = { strand: Strand; meter: Meter; due: number; steps?: Steps<void> };

/** Shares one thread between strands that need not end. */
export class Scheduler {
  /** The time that all strands have had. */
  milliseconds = 0;
  private readonly entries = new Set<Entry>();
  private now = 0;

  /** Gives the meter that shows what the strand has had. */
  add(strand: Strand): Meter {
    const meter = new Meter();
    this.entries.add({ strand, meter, due: this.now + strand.delay });
    return meter;
  }

  /** Until `isDone`, or until no strand is wanted. It may be run again. */
  *run(isDone: () => boolean): Steps<void> {
    while (!isDone()) {
      const entry = this.earliest();
      if (!entry) return;
      const before = entry.meter.milliseconds;
      this.now = Math.max(this.now, entry.due);
      yield* this.turn(entry, isDone);
      entry.due = this.now + (entry.meter.milliseconds - before) / entry.strand.weight;
    }
  }

  /** Lets every strand journal what it holds. */
  close(): void {
    for (const { steps } of this.entries) steps?.return();
    this.entries.clear();
  }

  private *turn(entry: Entry, isDone: () => boolean): Steps<void> {
    const { strand, meter } = entry;
    const end =
      meter.milliseconds + Math.min(meter.milliseconds * SLICE, LONGEST_SLICE_MILLISECONDS);
    do {
      const before = meter.milliseconds;
      meter.start();
      const step = (entry.steps ??= strand.start(meter)).next();
      meter.stop();
      this.milliseconds += meter.milliseconds - before;
      if (step.done) this.entries.delete(entry);
      if (step.done || isDone()) return;
      yield step.value;
    } while (meter.milliseconds < end && strand.isWanted());
  }

  private earliest(): Entry | undefined {
    const wanted: Entry[] = [];
    for (const entry of this.entries) {
      if (entry.strand.isWanted()) wanted.push(entry);
      else {
        entry.steps?.return();
        entry.steps = undefined;
      }
    }
    const started = wanted.filter(({ steps }) => steps).length;
    const mayRun = ({ steps, strand }: Entry): boolean =>
      steps !== undefined || started < MOST_STARTED[strand.weight >= 1 ? 'essential' : 'other'];
    return wanted
      .filter(mayRun)
      .reduce<Entry | undefined>(
        (best, entry) => (best && best.due <= entry.due ? best : entry),
        undefined,
      );
  }
}
