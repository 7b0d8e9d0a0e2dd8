import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Viewport } from "../../ui/viewport.js";
import type { Point } from "../geometry/path.js";
import type { Box, Placement } from "../geometry/placement.js";

export const zoomLimits = { min: 0.1, max: 3 };
/** Left alone, the heap shrinks to fit its pane only while it can still be read. */
const leastLegible = { forWidth: 0.65, forHeight: 0.7 };
/** From the back of a room, it must be nearly as large as the stack. */
const leastPresented = { forWidth: 0.9, forHeight: 0.9 };
const largestFit = 1.5;
const margin = 26;

/** Which part of the heap is in sight, and how large. The browser does the scrolling. */
export class Camera {
  readonly zoom = signal<"auto" | "fit" | number>("auto");
  readonly scale: ReadonlySignal<number>;
  /** The scale that "auto" gives in a pane of any height. */
  readonly widthScale: ReadonlySignal<number>;

  constructor(
    readonly viewport: Viewport,
    placement: ReadonlySignal<Placement>,
    presenting: ReadonlySignal<boolean>,
  ) {
    const least = () => (presenting.value ? leastPresented : leastLegible);
    const share = (room: number, length: number) =>
      room > 0 && length > 0 ? Math.floor((100 * room) / length) / 100 : 1;
    const across = computed(() => share(viewport.width.value, placement.value.width));
    this.widthScale = computed(() => clamp(across.value, least().forWidth, 1));
    this.scale = computed(() => {
      const zoom = this.zoom.value;
      if (typeof zoom === "number") return zoom;
      const { height, structureHeight } = placement.value;
      const down = (length: number) => share(viewport.height.value, length);
      if (zoom === "fit") return clamp(Math.min(across.value, down(height)), 0.01, largestFit);
      const whole = down(structureHeight);
      return Math.min(this.widthScale.value, whole >= least().forHeight ? whole : 1);
    });
  }

  /** The point of the pane stays over the same point of the heap. */
  zoomBy(factor: number, point?: Point): void {
    const { width, height, scrollLeft, scrollTop } = this.viewport;
    const [x, y] = point ?? [width.peek() / 2, height.peek() / 2];
    const before = this.scale.peek();
    const after = clamp(before * factor, Math.min(zoomLimits.min, before), zoomLimits.max);
    this.zoom.value = after;
    this.viewport.following = false;
    const moved = (scroll: number, at: number) => ((scroll + at) * after) / before - at;
    this.viewport.scrollTo(moved(scrollLeft.peek(), x), moved(scrollTop.peek(), y));
  }

  /** Scrolls as little as brings the box into sight, or its top left if it is too large. */
  show(box: Box): void {
    const { width, height, scrollLeft, scrollTop } = this.viewport;
    const scale = this.scale.peek();
    const nearest = (now: number, room: number, start: number, length: number) => {
      const [low, high] = [start * scale, (start + length) * scale];
      if (room === 0 || (low >= now && high <= now + room)) return now;
      const spare = clamp((room - (high - low)) / 2, 0, margin);
      return low < now ? low - margin : Math.min(high + spare - room, low - spare);
    };
    this.viewport.scrollTo(
      nearest(scrollLeft.peek(), width.peek(), box.x, box.width),
      nearest(scrollTop.peek(), height.peek(), box.y, box.height),
    );
  }

  /** The part of the heap that is in sight. */
  sight(): Box {
    const { width, height, scrollLeft, scrollTop } = this.viewport;
    const scale = this.scale.peek();
    return {
      x: scrollLeft.peek() / scale,
      y: scrollTop.peek() / scale,
      width: width.peek() / scale,
      height: height.peek() / scale,
    };
  }
}

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(max, value));
