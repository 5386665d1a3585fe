import { app, BrowserWindow, dialog } from 'electron';
import { builtPath } from './locations.ts';
import { PAGE_URL } from './protocol.ts';

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    // Electron remembers the place and size of a named window, and keeps it on a present display.
    name: 'workbench',
    windowStatePersistence: true,
    width: 1400,
    height: 900,
    minWidth: 720,
    minHeight: 480,
    title: app.name,
    icon: builtPath('..', 'resources', 'icon.png'),
    show: false,
    webPreferences: {
      preload: builtPath('electron', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit') void offerReload(window, reason);
  });
  return window;
}

export function loadPage(window: BrowserWindow): void {
  window
    .loadURL(PAGE_URL)
    .catch((error: Error) => dialog.showErrorBox('The workbench cannot be loaded', error.message));
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
}

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: `The workbench has stopped (${reason}).`,
    detail: 'Saved worksheets and running computations are not affected.',
    buttons: ['Reload', 'Quit'],
    cancelId: 0,
  });
  if (response === 0) loadPage(window);
  else window.close();
}
