/** Small searches end by their work alone, so they give the same result on any machine. */
const GRACE_MILLISECONDS = 100;

/** Work that the count misses, such as filling the table, may stretch a budget this much. */
const STRETCH = 3;

/** What one strand of the portfolio has used. A unit of work is about a microsecond. */
export class Meter {
  work = 0;
  private before = 0;
  private since: number | undefined;

  /** The time between `start` and `stop`, so not that of other strands. */
  get milliseconds(): number {
    return this.before + (this.since === undefined ? 0 : performance.now() - this.since);
  }

  start(): void {
    this.since = performance.now();
  }

  stop(): void {
    this.before = this.milliseconds;
    this.since = undefined;
  }
}

/** An allowance of work, counted from when it is made. */
export class Budget {
  readonly allowance: number;
  private readonly meter: Meter;
  private readonly workLimit: number;
  private readonly timeLimit: number;
  private readonly parent: Budget | undefined;

  constructor(meter: Meter, allowance: number, parent?: Budget) {
    this.meter = meter;
    this.allowance = allowance;
    this.workLimit = meter.work + allowance;
    this.timeLimit = meter.milliseconds + GRACE_MILLISECONDS + (STRETCH * allowance) / 1000;
    this.parent = parent;
  }

  get isSpent(): boolean {
    if (this.meter.work >= this.workLimit || this.meter.milliseconds >= this.timeLimit) return true;
    return this.parent?.isSpent ?? false;
  }

  spend(work: number): void {
    this.meter.work += work;
  }

  /** A part of this budget, from now on. */
  portion(fraction: number): Budget {
    return new Budget(this.meter, this.allowance * fraction, this);
  }
}
