/** The preload posts this to the window, with a port to the engine, at start and for each new engine. */
export const PORT_MESSAGE = 'cofactor-port';

export type MenuCommand =
  | 'new'
  | 'open'
  | 'save'
  | 'save-as'
  | 'export'
  | 'undo'
  | 'redo'
  | 'run-all'
  | 'run-line'
  | 'pause'
  | 'library'
  | 'settings'
  | 'reference'
  | 'shortcuts';

/** `handle` lets the page save back to this file without ever naming a path. */
export type OpenedFile = Readonly<{ name: string; bytes: Uint8Array; handle: number }>;

/** `window.desktop`: all that the page can ask of the shell. A browser has none. */
export type Desktop = Readonly<{
  /** Asks for a port; call it once the page listens for `PORT_MESSAGE`. */
  connect(): void;
  /** Shows the dialog; the chosen files arrive at `onFile`. */
  openFile(): void;
  /** Asks where, unless given a handle. Undefined if the user cancels. */
  saveFile(
    file: Readonly<{ name: string; text: string; handle?: number }>,
  ): Promise<number | undefined>;
  /** Drives the taskbar, the sleep blocker and the notification at the end of a long run. */
  reportActivity(activity: Readonly<{ running: number; finished?: string }>): void;
  onFile(listener: (file: OpenedFile) => void): void;
  onCommand(listener: (command: MenuCommand) => void): void;
  onEngineDied(listener: (message: string) => void): void;
  /** The window closes once the listener's promise settles, so the page can save first. */
  onClosing(listener: () => Promise<void>): void;
}>;
