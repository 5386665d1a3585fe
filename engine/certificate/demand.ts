/** The reason why a certificate proves nothing. */
export class Rejection extends Error {}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

export function demand(condition: boolean, reason: string): asserts condition {
  if (!condition) reject(reason);
}

/** Runs a check, and puts the place before the reason if it fails. */
export function at<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    reject(`${place}: ${error instanceof Rejection ? detail : `malformed (${detail})`}`);
  }
}

// A certificate may come from anywhere, so its static type is not taken on trust.

export function list<T extends readonly unknown[]>(value: T, length?: number): T {
  demand(Array.isArray(value), 'a list is missing');
  demand(length === undefined || value.length === length, 'a list has the wrong length');
  return value;
}

export function text(value: string): string {
  demand(typeof value === 'string', 'a name or a number is not a string');
  return value;
}

/** Own entries only: `constructor` is a name like any other. */
export function table<T>(value: Readonly<Record<string, T>>): Map<string, T> {
  demand(typeof value === 'object' && !Array.isArray(value), 'a table is missing');
  return new Map(Object.entries(value));
}
