import type { MenuCommand } from '../../electron/bridge.ts';
import { isField, travelInField, type Direction } from '../ui/field-history.ts';
import type { Workbench } from './workbench.ts';

export type CommandName = MenuCommand | 'rename';

type Command = Readonly<{
  label: string;
  /** `Mod` is ⌘ on a Mac and Ctrl elsewhere. */
  keys: string;
  perform(workbench: Workbench): unknown;
}>;

/** All that the keys, the toolbar and the desktop's menu can ask for. */
export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  'run-line': { label: 'Run this line', keys: 'Mod+Enter', perform: (w) => w.runAtCursor() },
  'run-all': { label: 'Run all', keys: 'Mod+Shift+Enter', perform: (w) => w.run() },
  pause: { label: 'Pause', keys: 'Mod+.', perform: (w) => w.pause() },
  undo: { label: 'Undo', keys: 'Mod+Z', perform: (w) => travel(w, 'undo') },
  redo: { label: 'Redo', keys: 'Mod+Shift+Z', perform: (w) => travel(w, 'redo') },
  rename: {
    label: 'Rename an operator or space',
    keys: 'F2',
    perform: (w) => (w.layout.dialog = 'rename'),
  },
  library: { label: 'Library', keys: 'Mod+L', perform: (w) => w.layout.showLibrary('worksheets') },
  new: { label: 'New worksheet', keys: 'Mod+N', perform: (w) => w.createWorksheet() },
  open: { label: 'Open a file', keys: 'Mod+O', perform: (w) => w.files.choose() },
  save: { label: 'Save to a file', keys: 'Mod+S', perform: (w) => w.files.save() },
  'save-as': { label: 'Save as', keys: 'Mod+Shift+S', perform: (w) => w.files.saveAs() },
  export: { label: 'Export', keys: 'Mod+E', perform: (w) => (w.layout.dialog = 'export') },
  settings: { label: 'Settings', keys: 'Mod+,', perform: (w) => (w.layout.dialog = 'settings') },
  reference: {
    label: 'What you can write',
    keys: 'Shift+F1',
    perform: (w) => (w.layout.dialog = 'reference'),
  },
  shortcuts: {
    label: 'Keyboard shortcuts',
    keys: 'F1',
    perform: (w) => (w.layout.dialog = 'shortcuts'),
  },
};

/** A text box has a history of its own, and a dialog hides the worksheet's. */
function travel({ desk, layout }: Workbench, direction: Direction): void {
  if (isField(document.activeElement)) travelInField(document.activeElement, direction);
  else if (!layout.dialog) desk.document[direction]();
}

/** The command that a key press asks for. */
export function commandFor(event: KeyboardEvent): CommandName | undefined {
  if (event.altKey) return undefined;
  const modifiers = `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.shiftKey ? 'Shift+' : ''}`;
  const pressed = (modifiers + event.key).toLowerCase();
  if (pressed === 'mod+y') return 'redo';
  const names = Object.keys(COMMANDS) as CommandName[];
  return names.find((name) => COMMANDS[name].keys.toLowerCase() === pressed);
}
