/* eslint-disable svelte/prefer-svelte-reactivity -- maps and sets are replaced, never changed */
import {
  declaredDiagram,
  type ArrowKind,
  type Diagram,
} from '../../engine/export/drawing/diagram.ts';
import { draw } from '../../engine/export/drawing/drawing.ts';
import { layOut } from '../../engine/export/drawing/layout.ts';
import type { Analysis } from '../../engine/language/analyse.ts';
import type { Span, TextEdit } from '../../engine/language/diagnostic.ts';
import { speaksOfAdjoints } from './adjoints.ts';
import {
  derivedArrows,
  goalInView,
  visibleArrows,
  deriveDespiteErrors,
  type Derivation,
  type DerivedArrow,
  type Layer,
} from './derived.ts';
import { itemsOf } from './items.ts';
import { withSketch, type Sketch } from './sketch.ts';
import { breakInView, tonesOf, underCursor, type Spotlight } from './spotlight.ts';

export type CanvasProps = Readonly<{
  source: string;
  /** Of `source`. */
  analysis: Analysis;
  cursor: number;
  /** A witness's words. */
  highlight?: readonly (readonly string[])[];
  /** One undo step. */
  onedit(edits: readonly TextEdit[]): void;
  onreveal(span: Span): void;
}>;

/** The line between the two spaces of a type error is routed as an arrow of this name. */
const BREAK = '≠';

/** Gives back the value it was given before while the new one is equal, so that nothing is redrawn. */
function steady<T>(): (value: T) => T {
  let last: Readonly<{ json: string; value: T }> | undefined;
  return (value) => {
    const json = JSON.stringify([value], (_, part) => (part instanceof Map ? [...part] : part));
    if (last?.json !== json) last = { json, value };
    return last.value;
  };
}

/** All that the canvas shows, as a function of the text, the cursor and the gesture under way. */
export class Scene {
  hidden: ReadonlySet<ArrowKind> = $state.raw(new Set());
  sketch: Sketch | undefined = $state.raw();
  /** While the drawing is being worked on, the editor's cursor lights up nothing. */
  focused = $state(false);

  readonly #props!: () => CanvasProps;
  readonly #steadyDeclared = steady<Diagram>();
  readonly #steadyArrows = steady<DerivedArrow[]>();
  readonly #steadySketch = steady<Sketch | undefined>();
  /** From the last text without errors. */
  #lastSound?: Derivation;

  constructor(props: () => CanvasProps) {
    this.#props = props;
  }

  readonly #analysis = $derived.by(() => this.#props().analysis);
  readonly #cursor = $derived.by(() => this.#props().cursor);
  readonly #witness = $derived.by(() => this.#props().highlight ?? []);
  readonly #goal = $derived.by(() => {
    const { worksheet } = this.#analysis;
    return worksheet && goalInView(worksheet, this.#cursor, this.#witness.flat());
  });
  readonly #derived = $derived.by((): Derivation => {
    const { worksheet, outline } = this.#analysis;
    if (!worksheet) return deriveDespiteErrors(outline, this.#lastSound);
    const arrows = derivedArrows(worksheet, this.#goal);
    this.#lastSound = { declared: this.declared, arrows, adjoints: speaksOfAdjoints(worksheet) };
    return this.#lastSound;
  });

  readonly declared = $derived(this.#steadyDeclared(declaredDiagram(this.#analysis.outline)));
  readonly places = $derived(layOut(this.declared));

  /** By name, hidden ones too. */
  readonly arrows = $derived.by(() => {
    const all: DerivedArrow[] = [...this.declared.arrows, ...this.#derived.arrows];
    return new Map(all.map((arrow) => [arrow.name, arrow]));
  });

  /** The layers that have something to show. */
  readonly layers = $derived.by(() => {
    const kinds = new Set(this.#derived.arrows.map(({ kind }) => kind));
    const layers: Layer[] = ['adjoint', 'inverse', 'introduced'];
    return layers.filter(
      (layer) => kinds.has(layer) && (layer !== 'adjoint' || this.#derived.adjoints),
    );
  });

  readonly break = $derived.by(() => {
    const { outline, diagnostics } = this.#analysis;
    const found = breakInView(outline, diagnostics, this.#cursor);
    return found?.spaces.every((space) => this.places.has(space)) ? found : undefined;
  });

  readonly spotlight: Spotlight | undefined = $derived.by(() => {
    if (this.#witness.length > 0) return { tone: 'witness', words: this.#witness };
    if (this.focused || this.break?.underCursor) return undefined;
    return underCursor(this.#analysis.outline, this.#cursor);
  });

  readonly #spotlights = $derived([this.spotlight ?? [], this.break ?? []].flat());
  readonly tones = $derived(tonesOf(this.#spotlights, this.arrows));

  readonly #visible = $derived.by(() => {
    const hidden = new Set(
      this.#derived.adjoints ? this.hidden : [...this.hidden, 'adjoint' as const],
    );
    const lit = new Set(this.#spotlights.flatMap(({ words }) => words.flat()));
    const visible = visibleArrows([...this.arrows.values()], hidden, lit);
    if (this.break) {
      const [from, to] = this.break.spaces;
      visible.push({ name: BREAK, from, to, kind: 'introduced' });
    }
    // Origins shift with each key typed, and are not drawn.
    return this.#steadyArrows(visible.map((arrow) => ({ ...arrow, origin: undefined })));
  });

  readonly #sketch = $derived(this.#steadySketch(this.sketch));

  readonly #routed = $derived.by(() => {
    const current = { spaces: this.declared.spaces, arrows: this.#visible, places: this.places };
    const { spaces, arrows, places } = this.#sketch ? withSketch(current, this.#sketch) : current;
    return draw({ spaces, arrows }, places);
  });

  readonly breakLine = $derived(this.#routed.arrows.find(({ name }) => name === BREAK));

  readonly drawing = $derived({
    ...this.#routed,
    arrows: this.#routed.arrows.filter(({ name }) => name !== BREAK),
  });

  readonly items = $derived(itemsOf(this.drawing));

  toggle(layer: Layer): void {
    const others = [...this.hidden].filter((each) => each !== layer);
    this.hidden = new Set(this.hidden.has(layer) ? others : [...others, layer]);
  }
}
