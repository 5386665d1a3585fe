import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import * as z from 'zod/mini';

/** The user has started the app, or started it again, perhaps on some files. */
type LaunchListener = (paths: readonly string[]) => void;

const HANDOVER = z.object({ paths: z.array(z.string()) });

/** A Linux file manager may name a file by its URL. */
function pathOf(name: string): string {
  try {
    return fileURLToPath(name);
  } catch {
    return resolve(name);
  }
}

/** The files on the command line. An unpackaged app has its own folder there too. */
function pathsInArguments(): string[] {
  const names = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  return names.slice(app.isPackaged ? 0 : 1).map(pathOf);
}

/** False if the app is already running, in which case that instance has been given the files. */
export function claimInstance(): boolean {
  // Chromium reorders the arguments that it hands over, but leaves this data alone.
  return app.requestSingleInstanceLock({ paths: pathsInArguments() });
}

/** Must be called before the app is ready, as macOS names its files then. Launches wait for a listener. */
export function collectLaunches(): (listener: LaunchListener) => void {
  const early = pathsInArguments();
  let deliver: LaunchListener = (paths) => early.push(...paths);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    deliver([path]);
  });
  app.on('second-instance', (_event, _arguments, _folder, handover) =>
    deliver(HANDOVER.safeParse(handover).data?.paths ?? []),
  );
  return (listener) => {
    deliver = listener;
    if (early.length > 0) listener(early);
  };
}
