/** Where the boxes and arrows of the heap go. What a step leaves alone is not computed again. */

import { dequal } from "dequal";
import type { DispatchTable, HeapObject } from "fool-toolchain";
import {
  columnsFor,
  type Grid,
  type GridItem,
  type Layout,
  measure,
  placeItems,
} from "../geometry/grid.js";
import type { Point } from "../geometry/path.js";
import { type Link, Routing } from "../geometry/routes.js";
import {
  type ObjectItem,
  objectItem,
  type TableItem,
  tableItems,
  tableRowY,
} from "./heap-items.js";

export interface HeapArrow {
  id: string;
  kind: "reference" | "table";
  /** The addresses of the objects at its ends; null for the stack and for a table. */
  from: number | null;
  to: number | null;
  points: Point[];
}

interface Placement extends Layout {
  grid: Grid;
  width: number;
  /** The key of the object at each address. */
  keys: ReadonlyMap<number, string>;
}

interface Arrows {
  routing: Routing;
  arrows: HeapArrow[];
}

export interface HeapLayout {
  objects: ObjectItem[];
  tables: TableItem[];
  placement: Placement;
  /** From one object to another. They stay where they are until a field changes. */
  fields: Arrows;
  /** From the stack, and to tables. They come and go with every step, and give way to the fields. */
  passing: Arrows;
}

export interface HeapContent {
  objects: readonly HeapObject[];
  /** Empty if they are hidden. */
  tables: readonly DispatchTable[];
  /** The objects that the stack refers to. */
  roots: ReadonlySet<number>;
  /** Only these objects show the arrow to their table: all at once would bury the references. */
  inFocus: readonly (number | null)[];
}

/** Boxes keep the cells that they have in `previous`. */
export function layOutHeap(
  content: HeapContent,
  previous: HeapLayout | null,
  width: number,
): HeapLayout {
  const tables = tableItems(content.tables, content.objects);
  const objects = content.objects.map((object) => objectItem(object, content.tables, tables));

  const sameBoxes =
    previous?.placement.width === width &&
    sameKeys(previous.tables, tables) &&
    sameKeys(previous.objects, objects);
  const placement = sameBoxes
    ? previous.placement
    : place(tables, objects, previous?.placement.grid ?? null, width);

  const sameFields =
    sameBoxes &&
    objects.every(({ references }, at) => dequal(references, previous.objects[at]?.references));
  const fields = sameFields ? previous.fields : route(placement, fieldArrows(placement, objects));
  const passing = route(placement, passingArrows(placement, objects, content), fields.routing);
  return { objects, tables, placement, fields, passing };
}

function sameKeys(a: readonly GridItem[], b: readonly GridItem[]): boolean {
  return a.length === b.length && a.every(({ key }, index) => key === b[index]?.key);
}

function place(
  tables: TableItem[],
  objects: ObjectItem[],
  previous: Grid | null,
  width: number,
): Placement {
  const items = [...tables, ...objects];
  const grid = placeItems(previous, items, columnsFor(width));
  const keys = new Map(objects.map(({ object, key }) => [object.address, key]));
  return { ...measure(grid, items, width), grid, width, keys };
}

interface WantedArrow extends Omit<HeapArrow, "points"> {
  start: Link["from"];
  /** Undefined if its target is not in the picture. */
  endKey: string | undefined;
}

function fieldArrows({ keys }: Placement, objects: ObjectItem[]): WantedArrow[] {
  return objects.flatMap(({ key, object, references }) =>
    references.map(({ address, to, y }) => ({
      id: `word ${address}`,
      kind: "reference",
      from: object.address,
      to,
      start: { box: key, y },
      endKey: keys.get(to),
    })),
  );
}

/** From further down, no screen shows both ends of the arrow to a table, and it only adds clutter. */
const tableReach = 2000;

function passingArrows(
  { keys, boxes }: Placement,
  objects: ObjectItem[],
  { roots, inFocus }: HeapContent,
): WantedArrow[] {
  const fromStack = [...roots].map(
    (to): WantedArrow => ({
      id: `root ${to}`,
      kind: "reference",
      from: null,
      to,
      start: null,
      endKey: keys.get(to),
    }),
  );
  const topOf = (key = "") => boxes.get(key)?.y ?? 0;
  const toTables = objects
    .filter(({ object }) => inFocus.includes(object.address))
    .filter(({ key, tableKey }) => topOf(key) - topOf(tableKey) < tableReach)
    .map(
      ({ key, object, tableKey }): WantedArrow => ({
        id: `table ${object.address}`,
        kind: "table",
        from: object.address,
        to: null,
        start: { box: key, y: tableRowY },
        endKey: tableKey,
      }),
    );
  return [...fromStack, ...toTables];
}

function route(layout: Layout, wanted: WantedArrow[], around?: Routing): Arrows {
  const links = wanted.map(({ start, endKey }) => ({ from: start, to: endKey ?? "" }));
  const routing = new Routing(layout, links, around);
  const arrows = wanted.flatMap(({ id, kind, from, to }, index) => {
    const points = routing.routes[index];
    return points ? { id, kind, from, to, points } : [];
  });
  return { routing, arrows };
}
