import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from './bridge.ts';
import type { Files } from './files.ts';
import type { Page } from './page.ts';
import type { RecentFiles } from './recent-files.ts';

/** A key that the page has handled does not reach the menu, so no command fires twice. */
const COMMANDS: Record<MenuCommand, Item> = {
  new: { label: '&New Worksheet', accelerator: 'CmdOrCtrl+N' },
  open: { label: '&Open…', accelerator: 'CmdOrCtrl+O' },
  save: { label: '&Save', accelerator: 'CmdOrCtrl+S' },
  'save-as': { label: 'Save &As…', accelerator: 'CmdOrCtrl+Shift+S' },
  export: { label: '&Export…', accelerator: 'CmdOrCtrl+E' },
  undo: { label: '&Undo', accelerator: 'CmdOrCtrl+Z' },
  redo: { label: '&Redo', accelerator: 'CmdOrCtrl+Shift+Z' },
  'run-all': { label: 'Run &All', accelerator: 'CmdOrCtrl+Shift+Enter' },
  'run-line': { label: 'Run This &Line', accelerator: 'CmdOrCtrl+Enter' },
  pause: { label: '&Pause', accelerator: 'CmdOrCtrl+.' },
  library: { label: '&Library', accelerator: 'CmdOrCtrl+L' },
  settings: { label: 'Se&ttings…', accelerator: 'CmdOrCtrl+,' },
  reference: { label: '&What You Can Write', accelerator: 'Shift+F1' },
  shortcuts: { label: '&Keyboard Shortcuts', accelerator: 'F1' },
};

const SEPARATOR: Item = { type: 'separator' };

const CLIPBOARD: Item[] = [
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' },
];

const ZOOM: Item[] = [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }];

export function setUpMenu(page: Page, files: Files, recent: RecentFiles): void {
  const command = (id: MenuCommand): Item => ({
    id,
    ...COMMANDS[id],
    click: () => page.send('command', id),
  });
  const build = (): void => {
    const template = menuBar(command, recentMenu(files, recent));
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  };
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  recent.onChange = build;
  build();
}

export function setUpContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (isEditable) Menu.buildFromTemplate(CLIPBOARD).popup({ window });
    else if (selectionText) Menu.buildFromTemplate([{ role: 'copy' }]).popup({ window });
  });
}

function recentMenu(files: Files, recent: RecentFiles): Item {
  const items = recent.paths.map((path) => ({
    // A single & marks an access key.
    label: path.replaceAll('&', '&&'),
    click: () => void files.open([path]),
  }));
  return {
    label: 'Open &Recent',
    enabled: items.length > 0,
    submenu: [...items, SEPARATOR, { label: 'Clear List', click: () => recent.clear() }],
  };
}

function menuBar(command: (id: MenuCommand) => Item, recent: Item): Item[] {
  const opening = [command('new'), command('open'), recent];
  const saving = [command('save'), command('save-as'), command('export')];
  const file = (...last: Item[]): Item => menu('&File', opening, saving, last);
  const help = (...last: Item[]): Item => ({
    ...menu('&Help', [command('reference'), command('shortcuts'), ...last]),
    role: 'help',
  });
  const tools: Item[] = app.isPackaged ? [] : [{ role: 'toggleDevTools' }];
  const common = [
    menu('&Edit', [command('undo'), command('redo')], CLIPBOARD),
    menu('&View', [command('library')], ZOOM, [{ role: 'togglefullscreen' }, ...tools]),
    menu('&Run', [command('run-all'), command('run-line'), command('pause')]),
  ];
  if (process.platform !== 'darwin') {
    return [file(command('settings'), { role: 'quit' }), ...common, help({ role: 'about' })];
  }
  const hiding: Item[] = [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }];
  const own = menu(app.name, [{ role: 'about' }, command('settings')], hiding, [{ role: 'quit' }]);
  return [own, file({ role: 'close' }), ...common, { role: 'windowMenu' }, help()];
}

/** Separators stand between the groups. */
function menu(label: string, ...groups: Item[][]): Item {
  return { label, submenu: groups.flatMap((group) => [SEPARATOR, ...group]).slice(1) };
}
