import { diagnosticAt } from '../../engine/language/diagnostic.ts';
import type { Reading } from './reading.ts';
import { Thread } from './thread.ts';
import { unpack } from './transfer.ts';

/** Well above what the first reading of an ordinary worksheet takes. */
const QUICK_MILLISECONDS = 150;

/** Reads texts on a thread of its own, where typing never waits behind a proof or an export. */
export class Reader {
  readonly #thread = new Thread();
  readonly #slow = new WeakSet<Reading>();

  /** Never rejects: verdicts must not outlive a change because the new text could not be read. */
  async read(source: string): Promise<Reading> {
    const { packed, milliseconds } = await this.#thread
      .do('read', source)
      .catch((error: Error) => ({ packed: unreadable(source, error), milliseconds: Infinity }));
    const reading = unpack(packed);
    if (milliseconds > QUICK_MILLISECONDS) this.#slow.add(reading);
    return reading;
  }

  /** Whether a text much like this one can be read on the page's own thread unnoticed. */
  wasQuick(reading: Reading): boolean {
    return !this.#slow.has(reading);
  }
}

function unreadable(source: string, { message }: Error): Reading {
  const text = `The worksheet could not be read: ${message}`;
  const diagnostics = [diagnosticAt(source, { start: 0, end: 0 }, text)];
  const outline = { statements: [], occurrences: [], paths: [], tokens: [] };
  return { source, analysis: { diagnostics, outline }, tasks: [] };
}
