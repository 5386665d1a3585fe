import { StorageError } from '../../db/storage-error.ts';

/** A request that cannot be met. The message is meant for the user as it stands. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** An error as data, which can cross to another thread. A `fault` is a bug. */
export type Failure = Readonly<{ kind: 'refusal' | 'storage' | 'fault'; message: string }>;

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return { kind: 'refusal', message: error.message };
  if (error instanceof StorageError) return { kind: 'storage', message: error.message };
  const text = error instanceof Error ? error.message : String(error);
  return { kind: 'fault', message: `Cofactor ran into a fault of its own: ${text}` };
}
