/* eslint-disable svelte/prefer-svelte-reactivity -- maps and sets are replaced, never changed */
import { UNNAMED } from '../../engine/export/drawing/diagram.ts';
import {
  boundingBox,
  contains,
  distance,
  pointBox,
  shifted,
  subtract,
  type Box,
} from '../../engine/export/drawing/plane.ts';
import type { Point } from '../../engine/language/outline.ts';
import { GRID, type Canvas } from './canvas.svelte.ts';
import type { ArrowChange } from './gestures.ts';
import { namesOf, type ItemId } from './items.ts';
import { freshOperatorName, freshSpaceName } from './names.ts';

/** In screen pixels: a press that moves less is a click. */
const SLOP = 5;
/** Beyond a space's label, how near counts as on it. */
const REACH = 30;
/** A drag from empty ground has to go this far to be an arrow. */
const SHORTEST_ARROW = 50;

/** `grip` is set on the ring around a space. */
type Press = Readonly<{
  point: Point;
  item?: ItemId;
  grip: boolean;
  extending: boolean;
  alt: boolean;
}>;

export type DragKind = 'select' | 'move' | 'draw' | 'reconnect';

type Drag = Readonly<{ kind: DragKind; to(point: Point): void; drop(point: Point): void }>;

/** A space under the pointer, with `at` if it is a new one. */
type End = Readonly<{ name: string; at?: Point }>;

const snapped = ({ x, y }: Point): Point => ({
  x: Math.round(x / GRID) * GRID,
  y: Math.round(y / GRID) * GRID,
});

const placesOf = (...ends: End[]): Map<string, Point> =>
  new Map(ends.flatMap(({ name, at }) => (at ? [[name, at]] : [])));

function itemOf({ target }: Event): HTMLElement | undefined {
  return (target as Element).closest<HTMLElement>('[data-item]') ?? undefined;
}

/** Turns presses and drags into gestures. */
export class Pointer {
  /** The rectangle that is being drawn to select. */
  band: Box | undefined = $state.raw();
  drag: Drag | undefined = $state.raw();
  spaceBarDown = $state(false);

  readonly #canvas: Canvas;
  #press?: Press;
  #lastClick?: Press;

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
  }

  /** Whether a press is for the viewport to pan with. */
  pans(event: Event): boolean {
    const withHand = this.#canvas.tool === 'move' && !itemOf(event);
    if (!(event instanceof MouseEvent)) return withHand || (event as TouchEvent).touches.length > 1;
    return event.button !== 0 || this.spaceBarDown || (withHand && !event.shiftKey);
  }

  down(event: PointerEvent): void {
    const { viewport } = this.#canvas;
    viewport.hold();
    this.#canvas.notice = undefined;
    // Taking the focus finishes the naming, before this press is read.
    if (this.#canvas.form) viewport.focus();
    if (!event.isPrimary) return this.cancel();
    if (event.button !== 0 || this.spaceBarDown) return;
    const element = itemOf(event);
    this.#press = {
      point: viewport.toPlane(event),
      item: element?.dataset.item as ItemId | undefined,
      grip: element?.dataset.grip !== undefined,
      extending: event.shiftKey || event.ctrlKey || event.metaKey,
      alt: event.altKey,
    };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  move(event: PointerEvent): void {
    if (!this.#press || !event.isPrimary) return;
    const { viewport } = this.#canvas;
    const point = viewport.toPlane(event);
    if (!this.drag) {
      if (distance(point, this.#press.point) * viewport.transform.k < SLOP) return;
      this.drag = this.#dragFrom(this.#press);
    }
    if (this.drag) this.drag.to(point);
    else this.#press = undefined;
  }

  up(event: PointerEvent): void {
    const [press, drag] = [this.#press, this.drag];
    if (!press) return;
    this.cancel();
    if (drag) return drag.drop(this.#canvas.viewport.toPlane(event));
    this.#lastClick = press;
    const { selection } = this.#canvas;
    if (!press.extending) selection.set(press.item ? [press.item] : []);
    else if (press.item) selection.toggle(press.item);
  }

  doubleClick(): void {
    const click = this.#lastClick;
    if (!click || click.extending) return;
    if (click.item) this.#canvas.editSelected();
    else this.#canvas.newSpace(snapped(click.point));
  }

  cancel(): void {
    if (this.drag) this.#canvas.scene.sketch = undefined;
    this.#press = this.#lastClick = this.drag = this.band = undefined;
  }

  #dragFrom(press: Press): Drag | undefined {
    const { tool, selection } = this.#canvas;
    if (press.extending) return this.#selecting(press.point);
    if (!press.item) return tool === 'draw' ? this.#drawing(press.point) : undefined;
    const [space] = namesOf('space', [press.item]);
    if (space === undefined) return this.#reconnecting(press.item, press.point);
    const inGroup = selection.ids.has(press.item) && selection.spaces.length > 1;
    const moves = inGroup || press.grip || press.alt || tool === 'move';
    if (!moves) return this.#drawing(this.#canvas.scene.places.get(space)!);
    if (!inGroup) selection.set([press.item]);
    return this.#moving(space, press.point);
  }

  #selecting(start: Point): Drag {
    const { selection, scene } = this.#canvas;
    const before = [...selection.ids];
    const select = (point: Point): Box => {
      const band = boundingBox([start, point].map(pointBox));
      const inside = scene.items.filter((item) => contains(band, item)).map(({ id }) => id);
      selection.set([...before, ...inside]);
      return band;
    };
    return { kind: 'select', to: (point) => (this.band = select(point)), drop: select };
  }

  #moving(held: string, start: Point): Drag {
    const { scene, selection } = this.#canvas;
    const { places } = scene;
    const spaces = selection.spaces;
    const moved = (point: Point): Map<string, Point> => {
      const origin = places.get(held)!;
      const shift = subtract(snapped(shifted(origin, subtract(point, start))), origin);
      return new Map(spaces.map((name) => [name, shifted(places.get(name)!, shift)]));
    };
    return {
      kind: 'move',
      to: (point) => (scene.sketch = { places: moved(point) }),
      drop: (point) => this.#canvas.move(moved(point)),
    };
  }

  /** A drag that comes back to its own space is a loop. */
  #drawing(start: Point): Drag {
    const { scene, outline, selection } = this.#canvas;
    const name = freshOperatorName(outline);
    const from = this.#endAt(start);
    let hasLeft = false;
    const endAt = (point: Point): End | undefined => {
      const near = distance(point, start) < SHORTEST_ARROW;
      hasLeft ||= !near;
      const to = near && from.at ? from : this.#endAt(point, [from.name]);
      if (to.name === from.name && !hasLeft) return undefined;
      // The unnamed space can only have loops.
      return from.name === UNNAMED || to.name === UNNAMED ? from : to;
    };
    selection.set([]);
    return {
      kind: 'draw',
      to: (point) => {
        const to = endAt(point);
        const arrow = to && { name, from: from.name, to: to.name };
        scene.sketch = { arrow, places: placesOf(from, to ?? from) };
      },
      drop: (point) => {
        const to = endAt(point);
        if (!to) return;
        const drawn = { from: from.at, to: to.at };
        this.#canvas.beginNaming({ kind: 'arrow', name, from: from.name, to: to.name, drawn });
      },
    };
  }

  /** Takes the end of the arrow that is nearer to the press. */
  #reconnecting(item: ItemId, start: Point): Drag | undefined {
    const { scene, selection } = this.#canvas;
    selection.set([item]);
    const old = scene.drawing.arrows.find(({ name }) => name === selection.arrows[0]);
    if (old?.kind !== 'declared' || old.from === UNNAMED) return undefined;
    const { name, from, to, curve } = old;
    const side = distance(start, curve[0]) < distance(start, curve[3]) ? 'from' : 'to';
    const changeAt = (point: Point): ArrowChange => {
      const found = this.#endAt(point);
      const stays = found.name === UNNAMED || (found.at && distance(point, start) < REACH);
      const end = stays ? { name: old[side] } : found;
      return { arrow: { name, from, to, [side]: end.name }, places: placesOf(end) };
    };
    return {
      kind: 'reconnect',
      to: (point) => (scene.sketch = { ...changeAt(point), replaces: name }),
      drop: (point) => this.#canvas.reconnect(changeAt(point)),
    };
  }

  #endAt(point: Point, reserved: readonly string[] = []): End {
    const { scene, outline } = this.#canvas;
    const [nearest] = scene.drawing.spaces
      .filter((space) => scene.places.has(space.name))
      .filter((space) => distance(space, point) < space.width / 2 + REACH)
      .sort((a, b) => distance(a, point) - distance(b, point));
    if (nearest) return { name: nearest.name };
    return { name: freshSpaceName(outline, reserved), at: snapped(point) };
  }
}
