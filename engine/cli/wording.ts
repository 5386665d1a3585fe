import type { BasisProgress } from '../groebner/steps.ts';

export const PROBABLE =
  'This result over QQ was lifted from primes: it is highly probable, not verified. ' +
  '--verify computes it in exact arithmetic.';

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 9.5) return `${Math.max(seconds, 0.01).toFixed(2)} s`;
  if (seconds < 120) return `${seconds.toFixed(0)} s`;
  if (seconds < 7200) return `${(seconds / 60).toFixed(0)} min`;
  return `${(seconds / 3600).toFixed(1)} h`;
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  const size = bytes / 1024 ** power;
  return `${size.toFixed(power > 0 && size < 10 ? 1 : 0)} ${units[power]}`;
}

export function formatProgress({ degree, size }: BasisProgress): string {
  return `degree ${degree}, ${counted(size, 'element')}`;
}

/** Rows with their columns aligned. */
export function tabulate(rows: readonly (readonly string[])[], align: 'left' | 'right'): string[] {
  const widths = (rows[0] ?? []).map((_, i) =>
    rows.reduce((n, row) => Math.max(n, row[i].length), 0),
  );
  const pad = (cell: string, i: number): string =>
    align === 'left' ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
