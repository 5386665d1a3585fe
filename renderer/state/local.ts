/** The browser's own storage. It may be full or switched off, so nothing may depend on it. */
export const local = {
  get: (key: string): string | undefined => tolerate(() => localStorage.getItem(key) ?? undefined),
  set: (key: string, value: string): void => tolerate(() => localStorage.setItem(key, value)),
  remove: (key: string): void => tolerate(() => localStorage.removeItem(key)),
  keys: (): string[] => tolerate(() => Object.keys(localStorage)) ?? [],
};

function tolerate<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
