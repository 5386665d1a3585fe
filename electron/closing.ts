import { app, dialog, type BrowserWindow } from 'electron';
import type { Page } from './page.ts';

const SAVE_MS = 5_000;

/** Lets the page save before its window closes. The app ends with the window. */
export function setUpClosing(window: BrowserWindow, page: Page): void {
  let state: 'open' | 'saving' | 'closing' = 'open';
  let settle: ((saved: boolean) => void) | undefined;

  function askPageToSave(): Promise<boolean> {
    return new Promise((resolve) => {
      settle = resolve;
      setTimeout(resolve, SAVE_MS, false).unref();
      page.send('closing', null);
    });
  }

  async function saveAndClose(): Promise<void> {
    state = 'saving';
    const mayClose = (await askPageToSave()) || (await confirmLoss(window));
    state = mayClose ? 'closing' : 'open';
    if (mayClose) window.close();
  }

  page.handle('ready-to-close', ({ saved }) => settle?.(saved));
  window.on('close', (event) => {
    if (state === 'closing' || !page.isConnected) return;
    event.preventDefault();
    if (state === 'open') void saveAndClose();
  });
  // The page's own guard against unloading would silently undo the user's answer.
  window.webContents.on('will-prevent-unload', (event) => {
    if (state === 'closing') event.preventDefault();
  });
  app.on('window-all-closed', () => app.quit());
}

async function confirmLoss(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest changes have not been saved.',
    detail: 'Keep the window open to try again, or to save the worksheet to a file.',
    buttons: ['Keep Open', 'Close Anyway'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}
