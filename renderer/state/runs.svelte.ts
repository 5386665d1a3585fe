import { SvelteMap } from 'svelte/reactivity';
import type { Result } from '../../engine/certificate/result.ts';
import type { Reader } from '../background/reader.ts';
import type { Reading } from '../background/reading.ts';
import type { Run } from './cards.ts';

type Entry = Readonly<{ jobId: number; source: string; line: number; result?: Result }>;

/** What has been run from one worksheet. */
export class Runs {
  readonly #reader: Reader;
  /** By source; undefined while it is being read. */
  readonly #readings = new SvelteMap<string, Reading | undefined>();
  #entries: readonly Entry[] = $state.raw([]);

  /** Newest first. */
  readonly all: readonly Run[] = $derived(
    this.#entries.flatMap(({ jobId, source, line, result }) => {
      const reading = this.#readings.get(source);
      const task = reading?.tasks.find((task) => task.line === line);
      return reading && task ? [{ jobId, reading, task, result }] : [];
    }),
  );

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** Spares a second reading of a text that runs may refer to. */
  know(reading: Reading): void {
    if (!this.#readings.get(reading.source)) this.#readings.set(reading.source, reading);
  }

  has(jobId: number): boolean {
    return this.#find(jobId) !== undefined;
  }

  /** Whether it has a result that more work would not change. */
  isSettled(jobId: number): boolean {
    return (this.#find(jobId)?.result?.status ?? 'open') !== 'open';
  }

  /** Makes it the newest run. */
  start(entry: Entry): void {
    const others = this.#entries.filter(({ jobId }) => jobId !== entry.jobId);
    this.#entries = [{ ...entry, result: this.#latestResult(entry) }, ...others];
    this.#read(entry.source);
  }

  /** Brings a run up to date in its place, or adds it as the oldest. */
  recall(entry: Entry): void {
    const known = this.#find(entry.jobId);
    if (known) {
      const updated = { ...known, result: this.#latestResult(entry) };
      this.#entries = this.#entries.map((other) => (other === known ? updated : other));
    } else {
      this.#entries = [...this.#entries, entry];
      this.#read(entry.source);
    }
  }

  forget(jobId: number): void {
    this.#entries = this.#entries.filter((entry) => entry.jobId !== jobId);
  }

  #find(jobId: number): Entry | undefined {
    return this.#entries.find((entry) => entry.jobId === jobId);
  }

  #latestResult({ jobId, result }: Entry): Result | undefined {
    return result ?? this.#find(jobId)?.result;
  }

  #read(source: string): void {
    if (this.#readings.has(source)) return;
    this.#readings.set(source, undefined);
    void this.#reader.read(source).then((reading) => this.know(reading));
  }
}
