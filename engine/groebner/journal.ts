import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/**
 * The saved state of one computation: an append-only list of entries. Any prefix of the list is a
 * valid state, so a crash loses only the entries since the last checkpoint.
 */
export type Journal = Readonly<{
  /** The entries that were there on opening, oldest first. */
  saved: readonly Uint8Array[];
  /** The drafts that followed the last of them. */
  drafts: readonly Uint8Array[];
  /** Adds an entry and discards all drafts. */
  append(entry: Uint8Array): void;
  /** Adds unfinished work that the next entry will make obsolete. */
  draft(entry: Uint8Array): void;
}>;

/**
 * Journals by key. Each `open` sees all that was written before it. Where two openers of one key
 * both write, the first to do so is kept and the other's writes are dropped from then on.
 */
export type Archive = Readonly<{ open(key: string): Journal }>;

/** `kind` names the layout of the entries, and `mathematics` is JSON data that determines them. */
export function journalKey(kind: string, mathematics: unknown): string {
  const text = JSON.stringify(mathematics, (_, value: unknown) =>
    typeof value === 'bigint' ? value.toString() : value,
  );
  return `${kind}:${bytesToHex(sha256(new TextEncoder().encode(text)))}`;
}

export function encodeJson(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}

export function decodeJson(entry: Uint8Array): unknown {
  return JSON.parse(new TextDecoder().decode(entry));
}

/** Keeps journals for as long as it is itself kept. */
export function memoryArchive(): Archive {
  const logs = new Map<string, { entries: Uint8Array[]; drafts: Uint8Array[]; writes: number }>();
  return {
    open(key) {
      const log = logs.get(key) ?? { entries: [], drafts: [], writes: 0 };
      logs.set(key, log);
      let seen = log.writes;
      const write = (change: () => void): void => {
        if (seen !== log.writes) return;
        seen = ++log.writes;
        change();
      };
      return {
        saved: [...log.entries],
        drafts: [...log.drafts],
        append: (entry) =>
          write(() => {
            log.entries.push(entry);
            log.drafts = [];
          }),
        draft: (entry) => write(() => log.drafts.push(entry)),
      };
    },
  };
}
