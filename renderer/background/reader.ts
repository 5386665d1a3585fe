import type { Reading } from './reading.ts';
import { Thread } from './thread.ts';
import { unpack } from './transfer.ts';

/** Well above what the first reading of an ordinary worksheet takes. */
const QUICK_MILLISECONDS = 150;

/** Reads texts on a thread of its own, where typing never waits behind a proof or an export. */
export class Reader {
  readonly #thread = new Thread();
  readonly #slow = new WeakSet<Reading>();

  async read(source: string): Promise<Reading> {
    const { packed, milliseconds } = await this.#thread.do('read', source);
    const reading = unpack(packed);
    if (milliseconds > QUICK_MILLISECONDS) this.#slow.add(reading);
    return reading;
  }

  /** Whether a text much like this one can be read on the page's own thread unnoticed. */
  wasQuick(reading: Reading): boolean {
    return !this.#slow.has(reading);
  }
}
