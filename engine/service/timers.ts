/** Timers fire at once if asked to wait longer than this, some 24 days. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Returns a function that cancels the call. A delay beyond all timers means never. */
export function afterSeconds(seconds: number, action: () => void): () => void {
  if (1000 * seconds > LONGEST_DELAY) return () => {};
  const timer = setTimeout(action, Math.max(0, 1000 * seconds));
  return () => clearTimeout(timer);
}

/** Waits for the promise, but no longer than this. */
export function atMost(seconds: number, promise: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const cancel = afterSeconds(seconds, resolve);
    const settle = (): void => {
      cancel();
      resolve();
    };
    promise.then(settle, settle);
  });
}
