import {
  select,
  zoom,
  zoomIdentity,
  type D3ZoomEvent,
  type Selection,
  type ZoomTransform,
} from 'd3';
import { contains, overlap, padded, type Box } from '../../engine/export/drawing/plane.ts';
import type { Point } from '../../engine/language/outline.ts';

const SCALE = { least: 0.05, mostWhenFitting: 1.15, most: 4 };
/** In screen pixels. The toolbars stand at the sides. */
const MARGIN = { x: 54, y: 14 };

/**
 * `fit`: the view follows the drawing. `hold`: it stays still under the hand that draws, until the
 * drawing outgrows it. `free`: the user has chosen it.
 */
type Mode = 'fit' | 'hold' | 'free';

/** Which part of the plane is on the screen. */
export class Viewport {
  transform: ZoomTransform = $state.raw(zoomIdentity);
  width = $state(0);
  height = $state(0);

  #mode: Mode = 'fit';
  #seen: Readonly<{ size: string; spaces: readonly string[] }> = { size: '', spaces: [] };
  #surface?: Selection<HTMLElement, unknown, null, undefined>;
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([SCALE.least, SCALE.most]);

  /** The wheel pans, and zooms with Ctrl, as a pinch does. `pans` says which presses drag the view. */
  attach(element: HTMLElement, pans: (event: Event) => boolean): () => void {
    this.#zoom
      .filter((event: Event) => (event instanceof WheelEvent ? zooms(event) : pans(event)))
      .wheelDelta((event) =>
        Math.max(-0.25, Math.min(0.25, -0.01 * event.deltaY * wheelUnit(event))),
      )
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        this.transform = transform;
        if (sourceEvent) this.#mode = 'free';
      });
    const surface = select(element).call(this.#zoom).on('dblclick.zoom', null);
    surface.on('wheel.pan', (event: WheelEvent) => this.#scroll(event), { passive: false });
    this.#surface = surface;
    return () => surface.on('.zoom', null).on('.pan', null);
  }

  focus(): void {
    this.#surface?.node()?.focus({ preventScroll: true });
  }

  toPlane({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.#surface!.node()!.getBoundingClientRect();
    const [x, y] = this.transform.invert([clientX - left, clientY - top]);
    return { x, y };
  }

  toScreen(point: Point): Point {
    const [x, y] = this.transform.apply([point.x, point.y]);
    return { x, y };
  }

  /** By screen pixels. */
  pan({ x, y }: Point): void {
    this.#mode = 'free';
    this.#surface?.call(this.#zoom.translateBy, x / this.transform.k, y / this.transform.k);
  }

  zoomBy(factor: number): void {
    this.#mode = 'free';
    this.#surface?.call(this.#zoom.scaleBy, factor);
  }

  fit(bounds: Box): void {
    this.#mode = 'fit';
    this.#show(bounds);
  }

  hold(): void {
    if (this.#mode === 'fit') this.#mode = 'hold';
  }

  /**
   * To be called when the drawing or the window has changed. A drawing is never left out of sight,
   * and one that shares no declared space with the last is fitted.
   */
  follow(bounds: Box, spaces: readonly string[]): void {
    const size = `${this.width} ${this.height}`;
    const isAnother =
      this.#seen.spaces.length > 0 && !this.#seen.spaces.some((name) => spaces.includes(name));
    const isResized = this.#mode === 'hold' && size !== this.#seen.size;
    if (isAnother || isResized) this.#mode = 'fit';
    this.#seen = { size, spaces };

    const view = this.#visible();
    const inside = [-0.5, 0.5].every((side) =>
      contains(view, { x: bounds.x + side * bounds.width, y: bounds.y + side * bounds.height }),
    );
    const stays = { fit: false, hold: inside, free: overlap(view, bounds) }[this.#mode];
    if (!stays) this.#show(bounds);
  }

  reveal(point: Point): void {
    if (contains(padded(this.#visible(), -10 / this.transform.k), point)) return;
    this.#surface?.call(this.#zoom.translateTo, point.x, point.y);
  }

  #visible(): Box {
    const [x, y] = this.transform.invert([this.width / 2, this.height / 2]);
    return { x, y, width: this.width / this.transform.k, height: this.height / this.transform.k };
  }

  #show(bounds: Box): void {
    if (this.width === 0 || this.height === 0) return;
    const across = (this.width - 2 * MARGIN.x) / bounds.width;
    const down = (this.height - 2 * MARGIN.y) / bounds.height;
    const most = bounds.width === 0 ? 1 : SCALE.mostWhenFitting;
    const scale = Math.max(SCALE.least, Math.min(most, across, down) || 0);
    const centred = zoomIdentity.translate(this.width / 2, this.height / 2).scale(scale);
    this.#surface?.call(this.#zoom.transform, centred.translate(-bounds.x, -bounds.y));
  }

  #scroll(event: WheelEvent): void {
    event.preventDefault();
    if (zooms(event)) return;
    this.pan({ x: -event.deltaX * wheelUnit(event), y: -event.deltaY * wheelUnit(event) });
  }
}

const zooms = ({ ctrlKey, metaKey }: WheelEvent): boolean => ctrlKey || metaKey;

/** Some mice report lines rather than pixels. */
const wheelUnit = ({ deltaMode }: WheelEvent): number =>
  deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
