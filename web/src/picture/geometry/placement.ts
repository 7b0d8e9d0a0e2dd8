/** What either order of the heap, by structure or by address, gives to the drawing. */

import type { Point } from "./path.js";

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

export interface Link {
  /** A box's key and a distance from its top; null for an arrow that comes in from the stack. */
  from: { box: string; y: number } | null;
  to: string;
}

/** The corners of each link's arrow, or null where an end of it is not in the picture. */
export type Routes = (Point[] | null)[];

export interface Router {
  routes: Routes;
  /** Leads further arrows, which give way to these and leave no trace. */
  around(links: readonly Link[]): Routes;
}

export interface Placement extends Size {
  boxes: ReadonlyMap<string, Box>;
  /** Without the tables and the garbage that lie under the structures. */
  structureHeight: number;
  /** Where the part that is set aside for garbage begins, if there is one. */
  garbageTop: number | null;
  route(links: readonly Link[]): Router;
}

export const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function unionOf(boxes: readonly Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}
