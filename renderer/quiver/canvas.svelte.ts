/* eslint-disable svelte/prefer-svelte-reactivity -- maps and sets are replaced, never changed */
import { pointAt } from '../../engine/export/drawing/curve.ts';
import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
import { layOut, type Places } from '../../engine/export/drawing/layout.ts';
import { ORIGIN, shifted } from '../../engine/export/drawing/plane.ts';
import type { Analysis } from '../../engine/language/analyse.ts';
import { inferSpaces } from '../../engine/language/infer.ts';
import type { Outline, Point } from '../../engine/language/outline.ts';
import type { Edits } from '../../engine/language/rename.ts';
import * as gestures from './gestures.ts';
import { arrowId, itemTowards, spaceId, type Item } from './items.ts';
import { mentionOfArrow, mentionOfSpace } from './mentions.ts';
import { freshOperatorName, freshSpaceName } from './names.ts';
import { placesOfEnds, sketchOf, type Naming, type Typed } from './naming.ts';
import { Revision } from './revision.ts';
import { Scene, type CanvasProps } from './scene.svelte.ts';
import { Selection } from './selection.svelte.ts';
import { Viewport } from './viewport.svelte.ts';

/** Spaces that are drawn or moved snap to multiples of this. */
export const GRID = 20;
const PAN_STEP = 60;

/** It stands beside the label at `anchor`, if there is room on the side away from the arrow. */
export type Form = Readonly<{ naming: Naming; anchor: Point; side: 'above' | 'below' }>;

type Notice = Readonly<{ text: string; tone: 'done' | 'refused' }>;

/** The state of the canvas, and what the pointer, the keys and the toolbar can do with it. */
export class Canvas {
  readonly scene: Scene;
  readonly selection = new Selection(() => this.scene.items);
  readonly viewport = new Viewport();
  tool: 'draw' | 'move' = $state('draw');
  showsKeys = $state(false);
  notice: Notice | undefined = $state.raw();
  form: Form | undefined = $state.raw();

  readonly #props: () => CanvasProps;
  /** The analysis on which the last edit was made. A long text takes a moment to be read again. */
  #edited?: Analysis;

  constructor(props: () => CanvasProps) {
    this.#props = props;
    this.scene = new Scene(props);
  }

  get outline(): Outline {
    return this.#props().analysis.outline;
  }

  get #sheet(): Revision {
    return new Revision(this.#props().source, this.outline);
  }

  /** The selected arrows that a line declares: the others follow from the text. */
  get editableArrows(): string[] {
    return this.selection.arrows.filter((name) => this.scene.arrows.get(name)?.kind === 'declared');
  }

  beginNaming(naming: Naming): void {
    this.preview(naming, { from: '', to: '', ...naming });
    const id = naming.kind === 'space' ? spaceId(naming.name) : arrowId(naming.name);
    this.selection.set([id]);
    const arrow = this.scene.drawing.arrows.find(({ name }) => arrowId(name) === id);
    const isAbove = arrow && arrow.label.y < pointAt(arrow.curve, arrow.label.t).y - 1;
    this.form = { naming, anchor: this.selection.active!, side: isAbove ? 'above' : 'below' };
    this.notice = undefined;
  }

  preview(naming: Naming, typed: Typed): void {
    const { places, arrows } = this.scene;
    this.scene.sketch = sketchOf(naming, typed, { spaces: places, arrows });
  }

  /** Gives the reason if the names will not do, and then the form stays. */
  finishNaming(naming: Naming, typed: Typed): string | undefined {
    const outcome = this.#current(this.#named(naming, typed));
    if ('reason' in outcome) return outcome.reason;
    this.cancelNaming();
    this.#apply(outcome);
    this.selection.set([naming.kind === 'space' ? spaceId(typed.name) : arrowId(typed.name)]);
    return undefined;
  }

  cancelNaming(): void {
    this.form = undefined;
    this.scene.sketch = undefined;
  }

  #named(naming: Naming, typed: Typed): Edits {
    const { old } = naming;
    if (naming.kind === 'space') {
      if (old === undefined) return gestures.addSpace(this.#sheet, typed.name, naming.at);
      return gestures.renameSpace(this.#sheet, old, typed.name);
    }
    const change = { arrow: typed, places: placesOfEnds(naming, typed, this.scene.places) };
    if (old === undefined) return gestures.addArrow(this.#sheet, change);
    return gestures.changeArrow(this.#sheet, old, change);
  }

  /** Without a point, where the layout has room. */
  newSpace(point?: Point): void {
    const name = freshSpaceName(this.outline);
    const placed = [...this.scene.places].map(([space, at]) => ({ name: space, at }));
    const diagram = { spaces: [...placed, { name }], arrows: this.scene.declared.arrows };
    this.beginNaming({ kind: 'space', name, at: point ?? layOut(diagram).get(name)! });
  }

  /** From the first selected space to the second. New spaces stand in for those that are missing. */
  newArrow(): void {
    const [from = freshSpaceName(this.outline), second] = this.selection.spaces;
    if (from === UNNAMED) return this.newLoop();
    const to = second || freshSpaceName(this.outline, [from]);
    this.beginNaming({ kind: 'arrow', name: freshOperatorName(this.outline), from, to, drawn: {} });
  }

  newLoop(): void {
    const { spaces, arrows } = this.selection;
    const onlySpace = this.scene.places.size === 1 ? this.scene.declared.spaces[0].name : undefined;
    const near = spaces[0] ?? this.scene.arrows.get(arrows[0])?.from ?? onlySpace;
    const from = near ?? freshSpaceName(this.outline);
    const name = freshOperatorName(this.outline);
    this.beginNaming({ kind: 'arrow', name, from, to: from, drawn: {} });
  }

  editSelected(): void {
    const { ids, spaces, arrows } = this.selection;
    if (ids.size !== 1) return this.refuse('Select one space or one arrow first.');
    if (spaces.length === 1) {
      const [name] = spaces;
      return this.beginNaming({ kind: 'space', name, old: name, at: this.scene.places.get(name)! });
    }
    if (this.editableArrows.length === 0) return this.#refuseArrows();
    const { name, from, to } = this.scene.arrows.get(arrows[0])!;
    this.beginNaming({ kind: 'arrow', name, from, to, old: name, drawn: {} });
  }

  reconnect(change: gestures.ArrowChange): void {
    const { name, from, to } = change.arrow;
    const outcome = gestures.changeArrow(this.#sheet, name, change);
    this.#apply(outcome, `${name} now goes from ${from} to ${to}.`);
  }

  reverseSelected(): void {
    const names = this.editableArrows;
    if (names.length === 0) return this.#refuseArrows();
    this.#apply(gestures.reverseArrows(this.#sheet, names), `Reversed ${listed(names)}.`);
  }

  removeSelected(): void {
    const parts = { spaces: this.selection.spaces, arrows: this.editableArrows };
    const names = [...parts.spaces.map((name) => name || 'the unnamed space'), ...parts.arrows];
    if (names.length === 0) return this.#refuseArrows();
    this.#apply(gestures.remove(this.#sheet, parts), `Deleted ${listed(names)}.`);
    this.selection.set([]);
  }

  move(places: Places): void {
    const outcome = this.#current(gestures.moveSpaces(this.#sheet, places));
    this.#apply(outcome);
    // The unnamed space keeps the origin, so the view makes its move for it.
    const origin = places.get(UNNAMED);
    if (origin && 'edits' in outcome) {
      this.viewport.pan(shifted(ORIGIN, origin, this.viewport.transform.k));
    }
  }

  /** Moves the selected spaces by a step of the grid or, if there are none, the view. */
  nudge(direction: Point): void {
    const { spaces } = this.selection;
    if (spaces.length === 0) {
      return this.viewport.pan({ x: -PAN_STEP * direction.x, y: -PAN_STEP * direction.y });
    }
    const moved = (name: string): Point => shifted(this.scene.places.get(name)!, direction, GRID);
    this.viewport.hold();
    this.move(new Map(spaces.map((name) => [name, moved(name)])));
  }

  layOutAfresh(): void {
    this.#apply(gestures.layOutAfresh(this.#sheet), 'The spaces are laid out automatically.');
    this.fit();
  }

  inferSpaces(): void {
    this.#apply(inferSpaces(this.#props().source), 'These are the most general spaces that fit.');
    this.fit();
  }

  fit(): void {
    this.viewport.fit(this.scene.drawing.bounds);
  }

  selectTowards(direction: Point): void {
    const { items } = this.scene;
    const { active } = this.selection;
    this.#activate(active ? itemTowards(items, active, direction) : items.at(0));
  }

  /** Goes through all spaces and then all arrows, forwards for 1 and backwards for −1. */
  selectNext(step: number): void {
    const { items } = this.scene;
    const index = items.findIndex((item) => item === this.selection.active);
    this.#activate(items.at(index < 0 ? Math.min(0, step) : (index + step) % items.length));
  }

  keepSelected(): void {
    if (!this.selection.active) return this.refuse('Select something first, with the arrow keys.');
    const kept = this.selection.toggleKept();
    this.notice = {
      text: kept ? 'Kept selected. Go on to the next.' : 'No longer kept.',
      tone: 'done',
    };
  }

  #activate(item?: Item): void {
    if (!item) return;
    this.selection.activate(item.id);
    this.viewport.reveal(item);
  }

  /** With nothing selected, shows the type error. */
  showInText(): void {
    const [space] = this.selection.spaces;
    const arrow = this.scene.arrows.get(this.selection.arrows[0]);
    let span = this.scene.break?.span;
    if (space !== undefined) span = mentionOfSpace(this.outline, space);
    else if (arrow) span = mentionOfArrow(this.outline, arrow);
    if (span) this.#props().onreveal(span);
    else this.refuse('Select something that the text mentions.');
  }

  refuse(text: string): void {
    this.notice = { text, tone: 'refused' };
  }

  #refuseArrows(): void {
    const [derived] = this.selection.arrows;
    this.refuse(
      derived ? `${derived} follows from the text: change it there.` : 'Select an arrow first.',
    );
  }

  /** Edits to a text that has already been edited could undo or repeat the last gesture. */
  #current(outcome: Edits): Edits {
    const isBehind = this.#edited === this.#props().analysis;
    return isBehind ? { reason: 'The last change is still being read. Try again.' } : outcome;
  }

  #apply(gesture: Edits, done?: string): void {
    const outcome = this.#current(gesture);
    if ('reason' in outcome) return this.refuse(outcome.reason);
    if (outcome.edits.length === 0) return;
    this.#edited = this.#props().analysis;
    this.#props().onedit(outcome.edits);
    this.notice = done === undefined ? undefined : { text: done, tone: 'done' };
  }
}

function listed(names: readonly string[]): string {
  return names.length > 4 ? `${names.length} items` : new Intl.ListFormat('en').format(names);
}
