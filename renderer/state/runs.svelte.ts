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

  constructor(reader: Reader, opened: Reading) {
    this.#reader = reader;
    this.#readings.set(opened.source, opened);
  }

  has(jobId: number): boolean {
    return this.#entries.some((entry) => entry.jobId === jobId);
  }

  /** Makes it the newest run. A result that its job already has is kept. */
  start(entry: Entry, reading?: Reading): void {
    const earlier = this.#entries.find(({ jobId }) => jobId === entry.jobId);
    const others = this.#entries.filter((other) => other !== earlier);
    this.#entries = [{ result: earlier?.result, ...entry }, ...others];
    if (this.#readings.has(entry.source)) return;
    this.#readings.set(entry.source, reading);
    if (reading) return;
    void this.#reader.read(entry.source).then((read) => this.#readings.set(entry.source, read));
  }

  record(jobId: number, source: string, result: Result): void {
    if (!this.has(jobId)) return this.start({ jobId, source, line: result.line, result });
    this.#entries = this.#entries.map((entry) =>
      entry.jobId === jobId ? { ...entry, result } : entry,
    );
  }

  forget(jobId: number): void {
    this.#entries = this.#entries.filter((entry) => entry.jobId !== jobId);
  }
}
