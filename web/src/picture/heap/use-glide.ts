/** Boxes are drawn at their new places at once, and then shown coming from their old ones. */

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { arrowPaths } from "../arrow.js";
import type { Point } from "../geometry/path.js";
import { type Box, overlap } from "../geometry/placement.js";
import type { Camera } from "./camera.js";
import { objectKey } from "./heap-items.js";
import type { HeapLayout } from "./heap-layout.js";

const timing = { duration: 280, easing: "ease-in-out" };
/** Nobody follows a box through changes that come faster than this. */
const leastPause = 150;

interface Seen {
  boxes: ReadonlyMap<string, Box>;
  scale: number;
  /** Boxes of different runs have nothing to do with each other. */
  run: unknown;
  time: number;
  glides: Animation[];
}

export function useGlide(
  plane: RefObject<HTMLElement>,
  layout: HeapLayout,
  camera: Camera,
  run: unknown,
): void {
  const seen = useRef<Seen | null>(null);
  const { boxes } = layout.placement;
  const scale = camera.scale.value;
  useLayoutEffect(() => {
    const before = seen.current;
    const now: Seen = { boxes, scale, run, time: performance.now(), glides: [] };
    seen.current = now;
    for (const glide of before?.glides ?? []) glide.cancel();
    const element = plane.current;
    if (!element || !before || before.run !== run || before.boxes === boxes) return;
    if (now.time - before.time < leastPause) return;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;

    const shifts = shiftsInSight(before.boxes, boxes, camera.sight());
    now.glides = [...glideBoxes(element, shifts), ...glideArrows(element, layout, shifts)];
    if (before.scale !== scale)
      now.glides.push(element.animate({ scale: [before.scale, scale] }, timing));
  }, [boxes, scale]);
}

/** How far each box that moved is to be put back. */
function shiftsInSight(before: Seen["boxes"], after: Seen["boxes"], sight: Box) {
  const shifts = new Map<string, Point>();
  for (const [key, box] of after) {
    const old = before.get(key);
    if (!old || (old.x === box.x && old.y === box.y)) continue;
    if (overlap(old, sight) || overlap(box, sight)) shifts.set(key, [old.x - box.x, old.y - box.y]);
  }
  return shifts;
}

const slide = (element: Element, [x, y]: Point) =>
  element.animate({ translate: [`${x}px ${y}px`, "0 0"] }, timing);

function glideBoxes(plane: HTMLElement, shifts: ReadonlyMap<string, Point>): Animation[] {
  const glides: Animation[] = [];
  const bands = new Set<Element>();
  for (const element of plane.querySelectorAll<HTMLElement>("[data-box]")) {
    const shift = shifts.get(element.dataset.box ?? "");
    if (!shift) continue;
    glides.push(slide(element, shift));
    if (element.parentElement?.matches(".band")) bands.add(element.parentElement);
  }
  // A band would cut off a box that comes from outside it.
  for (const band of bands) band.classList.add("open");
  const close = () => {
    for (const band of bands)
      if (band.getAnimations({ subtree: true }).length === 0) band.classList.remove("open");
  };
  glides.at(-1)?.finished.then(close, close);
  return glides;
}

/** Each end of an arrow stays with its box. A browser that cannot animate paths skips this. */
function glideArrows(
  plane: HTMLElement,
  { fields, passing }: HeapLayout,
  shifts: ReadonlyMap<string, Point>,
): Animation[] {
  const shiftOf = (address: number | null) =>
    address === null ? undefined : shifts.get(objectKey(address));
  return [...fields.arrows, ...passing].flatMap(({ from, to, points }) => {
    const [tailShift, headShift] = [shiftOf(from), shiftOf(to)];
    const arrow = (tailShift || headShift) && plane.querySelector(`[data-way="${points}"]`);
    if (!arrow) return [];
    const start = points.map(([x, y], index): Point => {
      const [dx, dy] = (2 * index < points.length - 1 ? tailShift : headShift) ?? [0, 0];
      return [x + dx, y + dy];
    });
    const d = [start, points].map((corners) => `path("${arrowPaths(corners).shaft}")`);
    const [shaft, head, tail] = arrow.children;
    return [
      shaft?.animate({ d }, timing),
      head && headShift && slide(head, headShift),
      tail && tailShift && slide(tail, tailShift),
    ].filter((glide) => glide !== undefined);
  });
}
