import type { Point } from '../../engine/language/outline.ts';
import type { Canvas } from './canvas.svelte.ts';

/** `keys` is what is shown. `matches` holds values of `KeyboardEvent.key`, in lower case for letters. */
export type Command = Readonly<{
  keys: string;
  action: string;
  matches: readonly string[];
  run(canvas: Canvas, key: string): void;
}>;

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const ZOOM_STEP = 1.25;

function command(keys: string, action: string, run: Command['run'], matches?: string[]): Command {
  return { keys, action, run, matches: matches ?? [keys.length === 1 ? keys.toLowerCase() : keys] };
}

export const COMMANDS = {
  newSpace: command('S', 'New space', (canvas) => canvas.newSpace()),
  newArrow: command('A', 'New arrow', (canvas) => canvas.newArrow()),
  newLoop: command('O', 'New loop', (canvas) => canvas.newLoop()),
  edit: command('Enter', 'Rename or reconnect', (canvas) => canvas.editSelected(), ['Enter', 'F2']),
  reverse: command('R', 'Reverse', (canvas) => canvas.reverseSelected()),
  remove: command('Del', 'Delete', (canvas) => canvas.removeSelected(), ['Delete', 'Backspace']),
  selectTowards: command(
    'Arrows',
    'Select in that direction',
    (canvas, key) => canvas.selectTowards(DIRECTIONS[key]),
    Object.keys(DIRECTIONS),
  ),
  selectNext: command('N', 'Select the next', (canvas) => canvas.selectNext(1)),
  selectPrevious: command('P', 'Select the previous', (canvas) => canvas.selectNext(-1)),
  keep: command('X', 'Keep selected, to select more', (canvas) => canvas.keepSelected()),
  selectAll: command(
    'Mod+A',
    'Select all',
    ({ selection, scene }) => selection.set(scene.items.map(({ id }) => id)),
    ['Mod+a'],
  ),
  selectNone: command('Escape', 'Select nothing', ({ selection }) => selection.set([])),
  nudge: command(
    'Shift+Arrows',
    'Move spaces, or pan',
    (canvas, key) => canvas.nudge(DIRECTIONS[key]),
    Object.keys(DIRECTIONS).map((key) => `Shift+${key}`),
  ),
  showInText: command('T', 'Show in the text', (canvas) => canvas.showInText()),
  layOut: command('L', 'Lay out automatically', (canvas) => canvas.layOutAfresh()),
  infer: command('I', 'Infer spaces', (canvas) => canvas.inferSpaces()),
  fit: command('F', 'Fit to the window', (canvas) => canvas.fit()),
  zoomIn: command('+', 'Zoom in', ({ viewport }) => viewport.zoomBy(ZOOM_STEP), ['+', '=']),
  zoomOut: command('-', 'Zoom out', ({ viewport }) => viewport.zoomBy(1 / ZOOM_STEP)),
  adjoint: command('1', 'Show adjoints', ({ scene }) => scene.toggle('adjoint')),
  inverse: command('2', 'Show inverses', ({ scene }) => scene.toggle('inverse')),
  introduced: command('3', 'Show introduced operators', ({ scene }) => scene.toggle('introduced')),
  moveTool: command('M', 'Drag to move and pan', (canvas) => {
    canvas.tool = canvas.tool === 'move' ? 'draw' : 'move';
  }),
  help: command('?', 'Gestures and keys', (canvas) => {
    canvas.showsKeys = !canvas.showsKeys;
  }),
} satisfies Record<string, Command>;

/** Shift counts only with keys that it does not turn into another character. */
export function commandFor(event: KeyboardEvent): Command | undefined {
  if (event.altKey) return undefined;
  const isCharacter = event.key.length === 1;
  const mod = event.ctrlKey || event.metaKey ? 'Mod+' : '';
  const shift = event.shiftKey && (mod || !isCharacter) ? 'Shift+' : '';
  const chord = mod + shift + (isCharacter ? event.key.toLowerCase() : event.key);
  return Object.values(COMMANDS).find(({ matches }) => matches.includes(chord));
}

/** The drawing takes the focus first, since the button that was pressed may be about to go. */
export function run(canvas: Canvas, command: Command, key = ''): void {
  canvas.viewport.focus();
  canvas.notice = undefined;
  command.run(canvas, key);
}
