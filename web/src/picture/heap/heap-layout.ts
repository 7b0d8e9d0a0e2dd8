/** Where the boxes and arrows of the heap go. What a step leaves alone is not computed again. */

import { dequal } from "dequal";
import type { DispatchTable, HeapObject } from "fool-toolchain";
import type { Point } from "../geometry/path.js";
import type { Link, Router, Routes } from "../geometry/placement.js";
import { type AddressPlacement, placeByAddress } from "./by-address.js";
import { placeByStructure, type StructurePlacement } from "./by-structure.js";
import {
  blankItem,
  isGarbage,
  type ObjectItem,
  objectItem,
  objectKey,
  type TableItem,
  tableItems,
  tableRowY,
  widthsOfClasses,
} from "./heap-items.js";

export interface HeapArrow {
  /** A reference "back" only answers another, as `parent` does, and is drawn lighter. */
  kind: "reference" | "root" | "back" | "table";
  /** The addresses of the objects at its ends; null for the stack and for a table. */
  from: number | null;
  to: number | null;
  points: Point[];
}

export interface HeapLayout {
  objects: ObjectItem[];
  tables: TableItem[];
  /** Of the boxes of each class. They only grow, so that a changing value shakes nothing. */
  widths: ReadonlyMap<string, number>;
  paneWidth: number;
  placement: StructurePlacement | AddressPlacement;
  /** From one object to another. They stay where they are until a field changes. */
  fields: {
    router: Router;
    arrows: HeapArrow[];
    /** Where each address is in `objects`. */
    positions: ReadonlyMap<number, number>;
  };
  /** From the stack, and to tables. They come and go with every step, and give way to the fields. */
  passing: HeapArrow[];
}

export interface HeapContent {
  order: "structure" | "address";
  objects: readonly HeapObject[];
  /** Empty if they are hidden. */
  tables: readonly DispatchTable[];
  /** The objects that the stack refers to, from its top down. */
  held: readonly number[];
  /** Only these objects show the arrow to their table: all at once would bury the references. */
  inFocus: readonly (number | null)[];
  /** The values are left for a student to fill in. */
  blank?: boolean;
}

/** `previous` is in the same order. Boxes stay where they are in it until the structure changes. */
export function layOutHeap(
  content: HeapContent,
  previous: HeapLayout | null,
  paneWidth: number,
): HeapLayout {
  const tables = tableItems(content.tables, content.objects);
  const filled = content.objects.map((object) => objectItem(object, content.tables, tables));
  const objects = content.blank ? filled.map(blankItem) : filled;
  const widths = widthsOfClasses(objects, previous?.widths);

  const sameFields = (item: ObjectItem, before?: ObjectItem) =>
    item === before ||
    (item.key === before?.key &&
      item.height === before.height &&
      item.object.type === before.object.type &&
      isGarbage(item) === isGarbage(before) &&
      dequal(item.references, before.references));
  const unchanged =
    previous?.paneWidth === paneWidth &&
    previous.widths === widths &&
    dequal(previous.tables, tables) &&
    previous.objects.length === objects.length &&
    objects.every((item, index) => sameFields(item, previous.objects[index]));

  const place = () => {
    const widthOf = (item: ObjectItem | TableItem) =>
      item.kind === "table" ? item.width : (widths.get(item.object.type) ?? item.width);
    const boxes = { objects, tables, widthOf };
    const before = previous?.placement;
    if (content.order === "address")
      return placeByAddress(boxes, before && "grid" in before ? before.grid : null, paneWidth);
    const roots = before && "roots" in before ? before.roots : [];
    return placeByStructure(boxes, content.held, roots, paneWidth);
  };
  const placement = unchanged ? previous.placement : place();
  const fields = unchanged ? previous.fields : routeFields(placement, objects);

  const wanted = passingArrows(placement, objects, content);
  const passing = arrowsOf(wanted, fields.router.around(wanted.map(({ link }) => link)));
  return { objects, tables, widths, paneWidth, placement, fields, passing };
}

interface WantedArrow extends Omit<HeapArrow, "points"> {
  link: Link;
}

function arrowsOf(wanted: WantedArrow[], routes: Routes): HeapArrow[] {
  return wanted.flatMap(({ kind, from, to }, index) => {
    const points = routes[index];
    return points ? { kind, from, to, points } : [];
  });
}

function routeFields(
  placement: HeapLayout["placement"],
  objects: ObjectItem[],
): HeapLayout["fields"] {
  const links = "links" in placement ? placement.links : null;
  const garbage = new Set(objects.filter(isGarbage).map(({ object }) => object.address));
  // Garbage that is set aside would otherwise trail its arrows through all that is alive.
  const isDrawn = (from: number, to: number) => !links || !garbage.has(from) || garbage.has(to);
  const wanted = objects.flatMap(({ key, object: { address, type }, references }) =>
    references
      .filter(({ to }) => isDrawn(address, to))
      .map(
        ({ name, to, y }): WantedArrow => ({
          kind: links?.get(type)?.back === name ? "back" : "reference",
          from: address,
          to,
          link: { from: { box: key, y }, to: objectKey(to) },
        }),
      ),
  );
  const router = placement.route(wanted.map(({ link }) => link));
  const positions = new Map(objects.map(({ object }, position) => [object.address, position]));
  return { router, arrows: arrowsOf(wanted, router.routes), positions };
}

/** From further away, no screen shows both ends of the arrow to a table, and it only adds clutter. */
const tableReach = 2000;

function passingArrows(
  { boxes }: HeapLayout["placement"],
  objects: ObjectItem[],
  { held, inFocus }: HeapContent,
): WantedArrow[] {
  const fromStack = held.map(
    (to): WantedArrow => ({
      kind: "root",
      from: null,
      to,
      link: { from: null, to: objectKey(to) },
    }),
  );
  const topOf = (key = "") => boxes.get(key)?.y ?? 0;
  const toTables = objects
    .filter(({ object }) => inFocus.includes(object.address))
    .filter(({ key, tableKey }) => Math.abs(topOf(key) - topOf(tableKey)) < tableReach)
    .map(
      ({ key, object, tableKey = "" }): WantedArrow => ({
        kind: "table",
        from: object.address,
        to: null,
        link: { from: { box: key, y: tableRowY }, to: tableKey },
      }),
    );
  return [...fromStack, ...toTables];
}
