import type { Page } from '@playwright/test';
import type { Shell } from '../../electron/testing/shell.ts';

/** One run of the app, in a browser or in Electron. */
export type Host = Readonly<{
  page: Page;
  shell?: Shell;
  enginePid(): Promise<number | undefined>;
  /** Ends the app as a user would, and waits until it is gone. */
  quit(): Promise<void>;
  /** Sends SIGKILL to every process of the app, and waits until they are gone. */
  kill(): Promise<void>;
}>;

/** Both are kept from one run to the next. */
export type Storage = Readonly<{ database: string; profile: string }>;
