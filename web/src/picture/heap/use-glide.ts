/** Boxes are drawn at their new places at once, and then shown coming from their old ones. */

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useStore } from "../../state/store.js";
import { arrowPaths } from "../drawing/arrow.js";
import type { Point } from "../geometry/path.js";
import { type Box, overlap } from "../geometry/placement.js";
import type { Camera } from "./camera.js";
import { objectKey } from "./heap-items.js";
import type { HeapLayout } from "./heap-layout.js";

const timing = { duration: 280, easing: "ease-in-out" };
/** Nobody follows a box through steps that come faster than this. */
const leastPause = 80;

interface Seen {
  boxes: ReadonlyMap<string, Box>;
  scale: number;
  /** Boxes of different runs have nothing to do with each other. */
  run: unknown;
  glides: Animation[];
}

export function useGlide(plane: RefObject<HTMLElement>, layout: HeapLayout, camera: Camera): void {
  const { machine } = useStore();
  const run = machine.loaded.value;
  const lastStep = useRef(0);
  const seen = useRef<Seen | null>(null);
  const { boxes } = layout.placement;
  const scale = camera.scale.value;
  useLayoutEffect(() => {
    const before = seen.current;
    const now: Seen = { boxes, scale, run, glides: [] };
    seen.current = now;
    for (const glide of before?.glides ?? []) glide.cancel();
    const element = plane.current;
    for (const band of element?.querySelectorAll(".band.open") ?? []) band.classList.remove("open");
    if (!element || !before || before.run !== run || before.boxes === boxes) return;
    if (performance.now() - lastStep.current < leastPause) return;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;

    const shifts = shiftsInSight(before.boxes, boxes, camera.sight());
    now.glides = [...glideBoxes(element, shifts), ...glideArrows(element, layout, shifts)];
    if (before.scale !== scale)
      now.glides.push(element.animate({ scale: [before.scale, scale] }, timing));
  }, [boxes, scale]);
  useLayoutEffect(() => {
    lastStep.current = performance.now();
  }, [machine.view.value]);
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
  for (const element of plane.querySelectorAll<SVGElement>("[data-box]")) {
    const shift = shifts.get(element.dataset.box ?? "");
    if (!shift) continue;
    const glide = slide(element, shift);
    glides.push(glide);
    // A band would cut off a box that comes from outside it.
    const band = element.closest(".band");
    if (!band || band.classList.contains("open")) continue;
    band.classList.add("open");
    glide.onfinish = () => band.classList.remove("open");
  }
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
