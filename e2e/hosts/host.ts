import type { Page } from '@playwright/test';

/** One run of the app, in a browser or in Electron. */
export type Host = Readonly<{
  page: Page;
  /** The process that all the app's other processes descend from. */
  pid: number;
  enginePid(): Promise<number | undefined>;
  /** Ends the app as a user would, and waits until it is gone. */
  quit(): Promise<void>;
  /** Releases what is left once the processes have been killed. */
  discard(): Promise<void>;
}>;

/** Both are kept from one run to the next. */
export type Storage = Readonly<{ database: string; profile: string }>;
