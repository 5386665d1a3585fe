// The browser keeps one undo history for the whole page. Past a text box's own steps it goes on
// into the editor's DOM and garbles the worksheet, so it is never used, and text boxes get this.

export type Direction = 'undo' | 'redo';

type Field = HTMLInputElement | HTMLTextAreaElement;

const histories = new WeakMap<Field, Record<Direction, string[]>>();

export function isField(target: unknown): target is Field {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
}

/** To be called before each change that the user makes. */
export function remember(field: Field): void {
  histories.set(field, { undo: [...(histories.get(field)?.undo ?? []), field.value], redo: [] });
}

export function travelInField(field: Field, direction: Direction): void {
  const history = histories.get(field);
  const value = history?.[direction].pop();
  if (!history || value === undefined) return;
  history[direction === 'undo' ? 'redo' : 'undo'].push(field.value);
  field.value = value;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}
