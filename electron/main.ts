import { app } from 'electron';
import { setUpActivity } from './activity.ts';
import { setUpClosing } from './closing.ts';
import { setUpEngine } from './engine.ts';
import { Files } from './files.ts';
import { claimInstance, collectLaunches } from './instance.ts';
import { setUpContextMenu, setUpMenu } from './menu.ts';
import { Page } from './page.ts';
import { registerScheme, setUpProtocol } from './protocol.ts';
import { RecentFiles } from './recent-files.ts';
import { confineContents, confineSession } from './security.ts';
import { bringForward, createWindow, loadPage } from './window.ts';

/** Windows shows notifications only under the id that the installer has registered. */
const APP_ID = 'app.cofactor.workbench';

function openWorkbench(onLaunch: ReturnType<typeof collectLaunches>): void {
  confineSession();
  setUpProtocol();

  const window = createWindow();
  const page = new Page(window.webContents);
  const recent = new RecentFiles();
  const files = new Files(window, page, recent);
  const showActivity = setUpActivity(window);

  page.handle('activity', showActivity);
  // A new page or a new engine starts from no activity.
  const showIdle = (): void => showActivity({ running: 0 });
  page.onConnect(showIdle);
  setUpEngine(page, showIdle);
  setUpMenu(page, files, recent);
  setUpContextMenu(window);
  setUpClosing(window, page);
  onLaunch((paths) => {
    bringForward(window);
    void files.open(paths);
  });
  loadPage(window);
}

if (claimInstance()) {
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  registerScheme();
  confineContents();
  const onLaunch = collectLaunches();
  void app.whenReady().then(() => openWorkbench(onLaunch));
} else {
  app.quit();
}
