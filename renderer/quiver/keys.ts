import { COMMANDS } from './commands.ts';

/** The keys that work while the drawing has the focus. */
export const CANVAS_KEYS: readonly Readonly<{ keys: string; action: string }>[] =
  Object.values(COMMANDS);
