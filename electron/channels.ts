import type { Desktop, MenuCommand, OpenedFile } from './bridge.ts';

export type FileToSave = Parameters<Desktop['saveFile']>[0];
export type Activity = Parameters<Desktop['reportActivity']>[0];

/** What the preload asks of the main process. */
export type PageRequests = {
  connect: { input: null; output: void };
  'open-file': { input: null; output: void };
  'save-file': { input: FileToSave; output: number | undefined };
  activity: { input: Activity; output: void };
  /** The answer to `closing`. */
  'ready-to-close': { input: Readonly<{ saved: boolean }>; output: void };
};

/** What the main process tells the preload. */
export type ShellEvents = {
  /** Comes with a port to the engine. */
  port: null;
  file: OpenedFile;
  command: MenuCommand;
  'engine-died': string;
  closing: null;
};
