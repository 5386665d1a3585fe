import { atMost } from './timers.ts';

/** A job keeps its seat at least this long, since starting again has a cost. */
const SHORTEST_TURN_SECONDS = 1;

const REVIEW_MILLISECONDS = 250;

/** A trial that overruns holds up the next one no longer than this. */
const TRIAL_PATIENCE_SECONDS = 0.6;

/** `recalled` tells the job to save and queue again. */
export type Seat = Readonly<{ recalled: AbortSignal; leave(): void }>;

type Waiter = Readonly<{ served: number; admit(seat: Seat): void }>;
type Occupant = Readonly<{ served: number; since: number; recall: AbortController }>;

/**
 * Shares the cores. Every job first has a short trial, which waits only for other trials. After
 * that it needs one of a few seats, and the job that has been served least comes first: it displaces
 * one that has had twice its time. So each job is displaced only a logarithmic number of times.
 */
export class Scheduler {
  private readonly seatCount: () => number;
  private readonly waiters = new Set<Waiter>();
  private readonly occupants = new Set<Occupant>();
  private trials: Promise<void> = Promise.resolve();
  private timer?: NodeJS.Timeout;

  constructor(seatCount: () => number) {
    this.seatCount = seatCount;
  }

  get occupied(): number {
    return this.occupants.size;
  }

  get hasFreeSeat(): boolean {
    return this.occupants.size < this.seatCount();
  }

  /** Runs `action` after the trials before it; undefined if `signal` comes first. */
  trial<T>(signal: AbortSignal, action: () => Promise<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      const withdraw = (): void => resolve(undefined);
      if (signal.aborted) return withdraw();
      signal.addEventListener('abort', withdraw);
      this.trials = this.trials.then(() => {
        signal.removeEventListener('abort', withdraw);
        if (signal.aborted) return;
        const running = Promise.resolve().then(action);
        resolve(running);
        return atMost(TRIAL_PATIENCE_SECONDS, running);
      });
    });
  }

  /** Waits for a seat; undefined if `signal` comes first. `served` is in seconds. */
  seat(signal: AbortSignal, served: number): Promise<Seat | undefined> {
    return new Promise((resolve) => {
      const admit = (seat?: Seat): void => {
        signal.removeEventListener('abort', withdraw);
        this.waiters.delete(waiter);
        resolve(seat);
      };
      const withdraw = (): void => admit(undefined);
      const waiter = { served, admit };
      if (signal.aborted) return withdraw();
      signal.addEventListener('abort', withdraw);
      this.waiters.add(waiter);
      this.review();
    });
  }

  private review(): void {
    clearTimeout(this.timer);
    for (const waiter of [...this.waiters].sort((a, b) => a.served - b.served)) {
      if (!this.hasFreeSeat) {
        this.makeRoomFor(waiter);
        this.timer = setTimeout(() => this.review(), REVIEW_MILLISECONDS).unref();
        return;
      }
      this.admit(waiter);
    }
  }

  private admit({ served, admit }: Waiter): void {
    const occupant = { served, since: performance.now(), recall: new AbortController() };
    this.occupants.add(occupant);
    const leave = (): void => {
      this.occupants.delete(occupant);
      this.review();
    };
    admit({ recalled: occupant.recall.signal, leave });
  }

  private makeRoomFor(waiter: Waiter): void {
    const occupants = [...this.occupants];
    if (occupants.some(({ recall }) => recall.signal.aborted)) return;
    const seated = ({ since }: Occupant): number => (performance.now() - since) / 1000;
    const total = (occupant: Occupant): number => occupant.served + seated(occupant);
    const settled = occupants.filter((occupant) => seated(occupant) >= SHORTEST_TURN_SECONDS);
    const longest = settled.sort((a, b) => total(b) - total(a)).at(0);
    if (longest && total(longest) > 2 * waiter.served) longest.recall.abort();
  }
}
