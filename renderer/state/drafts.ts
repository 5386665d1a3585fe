import type { Port } from '../port/port.ts';
import { local } from './local.ts';

/** Text that the database does not have yet. `base` is the text that it had for `id`. */
type Draft = Readonly<{ id?: number; name: string; base?: string; source: string }>;

export type DraftSlot = Readonly<{ keep(draft: Draft): void; clear(): void }>;

const PREFIX = 'draft:';

/** A place in the browser's storage. Its lock tells other windows that its writer is alive. */
export function draftSlot(): DraftSlot {
  const key = PREFIX + crypto.randomUUID();
  void navigator.locks.request(key, () => new Promise(() => {}));
  return {
    keep: (draft) => local.set(key, JSON.stringify(draft)),
    clear: () => local.remove(key),
  };
}

/** Stores what closed windows left unsaved. Returns the ids of the worksheets that hold it. */
export async function recoverDrafts(port: Port): Promise<number[]> {
  const ids: number[] = [];
  for (const key of local.keys().filter((key) => key.startsWith(PREFIX))) {
    await navigator.locks.request(key, { ifAvailable: true }, async (lock) => {
      const text = lock && local.get(key);
      if (!text) return;
      const id = await recover(port, JSON.parse(text));
      if (id !== undefined) ids.push(id);
      local.remove(key);
    });
  }
  return ids;
}

/** A draft replaces only the very text that it was made from. */
async function recover(port: Port, draft: Draft): Promise<number | undefined> {
  const { id, name, base, source } = draft;
  const stored = id && (await port.call('loadWorksheet', { id }).catch(() => undefined));
  if (stored && stored.source === source) return undefined;
  const saved =
    stored && stored.source === base
      ? await port.call('saveWorksheet', { id, source, revision: stored.revision })
      : await port.call('createWorksheet', { name: `${name} (recovered)`, source });
  return saved.id;
}
