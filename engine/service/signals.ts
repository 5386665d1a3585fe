/** Calls `save` in place of dying. A launcher passes signals on, so one may arrive twice. */
export function onStopSignal(save: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, save);
}
