/** Where a completion stands. */
export type BasisProgress = Readonly<{
  /** The degree of the ambiguities in hand. */
  degree: number;
  size: number;
  /** Ambiguities of that degree that are still to be reduced. */
  waiting: number;
}>;

/**
 * A long computation. It yields at least every few tenths of a second, with its progress if it has
 * any to tell. Its driver may stop it at any yield with `return()`, which lets it journal what it
 * holds; it never looks at a time limit itself.
 */
export type Steps<Result> = Generator<BasisProgress | undefined, Result, void>;

/** Runs a computation that is known to end. */
export function finish<Result>(steps: Generator<unknown, Result, void>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Tells a loop when it has run long enough to yield. */
export function pacer(milliseconds = 5): () => boolean {
  let due = performance.now() + milliseconds;
  return () => {
    const now = performance.now();
    if (now < due) return false;
    due = now + milliseconds;
    return true;
  };
}
