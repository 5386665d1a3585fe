import { availableParallelism, totalmem } from 'node:os';
import type { Store } from '../../db/store.ts';
import type { Settings } from './messages.ts';

export const MEGABYTE = 2 ** 20;

export const MAX_THREADS = 256;

export function defaultSettings(): Settings {
  // A container or a batch scheduler may allow less than the machine has.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return {
    memoryMegabytes: Math.floor(memory / 2 / MEGABYTE),
    threads: Math.min(availableParallelism(), MAX_THREADS),
    goalSeconds: 60,
  };
}

export function loadSettings(store: Store): Settings {
  return { ...defaultSettings(), ...store.settings() };
}

/** Only what differs from the default is stored, so a database suits any machine it moves to. */
export function saveSettings(store: Store, settings: Settings): void {
  const defaults: Record<string, number> = defaultSettings();
  store.write(() => {
    for (const [name, value] of Object.entries(settings)) {
      store.setSetting(name, value === defaults[name] ? undefined : value);
    }
  });
}
