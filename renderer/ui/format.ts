const LOCALE = 'en';

export function formatCount(count: number | string): string {
  return BigInt(count).toLocaleString(LOCALE);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.01) return '< 0.01 s';
  if (seconds < 60) return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} min ${Math.floor(seconds % 60)} s`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function formatDate(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
}

const MAC_KEYS: Readonly<Record<string, string>> = { Mod: '⌘', Shift: '⇧', Alt: '⌥' };

/** The keys of `Mod+Shift+Z` as this machine's keyboard labels them. */
export function keyLabels(keys: string): string[] {
  const isMac = navigator.userAgent.includes('Mac');
  const label = (key: string): string =>
    (isMac ? MAC_KEYS[key] : key.replace('Mod', 'Ctrl')) ?? key;
  return keys.split(/(?<=\w)\+/).map(label);
}
