import type { Port } from '../port/port.ts';
import type { DraftSlot } from './drafts.ts';
import { messageOf } from './notices.svelte.ts';

/** A worksheet to work on. Without `stored` it is not in the database yet. */
export type Opening = Readonly<{
  name: string;
  source: string;
  stored?: Readonly<{ id: number; revision: number }>;
}>;

const DELAY_MILLISECONDS = 250;
const RETRY_MILLISECONDS = 2000;

/**
 * Brings one worksheet's text to the database. It keeps trying until that has happened, even after
 * another worksheet has been opened, and until then holds a draft in the browser's storage.
 */
export class Autosave {
  name = $state('');
  stored: Opening['stored'] = $state.raw();
  /** Why the last attempt failed. */
  failure: string | undefined = $state();
  /** Called when the text went to a copy, since another window had changed the worksheet. */
  onCopied?: () => void;
  /** Called when a save succeeds after a failure. */
  onRecovered?: () => void;

  readonly #port: Port;
  readonly #draft: DraftSlot;
  #source = $state('');
  #savedSource: string | undefined = $state();
  #saving?: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(port: Port, draft: DraftSlot, { name, source, stored }: Opening) {
    this.#port = port;
    this.#draft = draft;
    this.name = name;
    this.stored = stored;
    this.#source = source;
    if (stored) this.#savedSource = source;
    else this.#saveAfter(0);
  }

  get saved(): boolean {
    return this.#source === this.#savedSource;
  }

  /** Whether a save that started now would be the engine's next request for this worksheet. */
  get idle(): boolean {
    return !this.#saving && this.failure === undefined;
  }

  change(source: string): void {
    this.#source = source;
    this.#updateDraft();
    if (this.#timer === undefined) this.#saveAfter(DELAY_MILLISECONDS);
  }

  /** Saves now, and gives the worksheet's id. Rejects if the text could not be saved. */
  async flush(): Promise<number> {
    while (this.#saving || !this.saved || !this.stored) {
      await (this.#saving ??= this.#save().finally(() => (this.#saving = undefined)));
    }
    this.failure = undefined;
    return this.stored.id;
  }

  #saveAfter(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      // A failure is recorded, and the next attempt planned, where it happens.
      this.flush().catch(() => {});
    }, milliseconds);
  }

  async #save(): Promise<void> {
    const source = this.#source;
    try {
      await this.#store(source);
      this.#savedSource = source;
      if (this.failure !== undefined) this.onRecovered?.();
    } catch (error) {
      this.failure = messageOf(error);
      this.#saveAfter(RETRY_MILLISECONDS);
      throw error;
    } finally {
      this.#updateDraft();
    }
  }

  async #store(source: string): Promise<void> {
    const before = this.stored;
    const { id, revision, name } = before
      ? await this.#port.call('saveWorksheet', { ...before, source })
      : await this.#port.call('createWorksheet', { name: this.name, source });
    this.stored = { id, revision };
    if (!before || before.id === id) return;
    this.name = name;
    this.onCopied?.();
  }

  #updateDraft(): void {
    if (this.saved) return this.#draft.clear();
    const { name, stored } = this;
    this.#draft.keep({ id: stored?.id, name, base: this.#savedSource, source: this.#source });
  }
}
