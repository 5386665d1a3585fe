import { app, Notification, powerSaveBlocker, type BrowserWindow } from 'electron';
import type { Activity } from './channels.ts';
import { bringForward } from './window.ts';

/** A shorter run ends before the user has turned to something else. */
const LONG_RUN_MS = 10_000;

/** A completion cannot tell how far along it is; Electron reads any value above 1 as "busy". */
const PROGRESS = { busy: 2, none: -1 };

/** Shows that jobs run, keeps the computer awake for them, and tells of the end of a long one. */
export function setUpActivity(window: BrowserWindow): (activity: Activity) => void {
  let run: Readonly<{ startedAt: number; blocker: number }> | undefined;
  // Held, since a collected notification no longer reports its click.
  let notification: Notification | undefined;

  function notify(body: string): void {
    if (window.isFocused() || !Notification.isSupported()) return;
    notification = new Notification({ title: app.name, body });
    notification.on('click', () => bringForward(window));
    notification.show();
  }

  return ({ running, finished }) => {
    if (window.isDestroyed()) return;
    if (finished && run && Date.now() - run.startedAt >= LONG_RUN_MS) notify(finished);
    if (running > 0) {
      run ??= { startedAt: Date.now(), blocker: powerSaveBlocker.start('prevent-app-suspension') };
    } else if (run) {
      powerSaveBlocker.stop(run.blocker);
      run = undefined;
    }
    window.setProgressBar(run ? PROGRESS.busy : PROGRESS.none);
  };
}
