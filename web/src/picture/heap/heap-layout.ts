import type { DispatchTable, HeapObject, Word } from "fool-toolchain";
import {
  columnsFor,
  type Grid,
  type GridItem,
  type Layout,
  measure,
  placeItems,
} from "../geometry/grid.js";
import { cellHeight, gapIndex, headerHeight, wordHeight } from "../geometry/metrics.js";
import type { Point } from "../geometry/path.js";
import { type Link, routeLinks } from "../geometry/routes.js";

export const cellsPerRow = 4;

const maxTables = 24;
const maxEntries = 12;

export type ObjectRow =
  | { kind: "table"; name: string; key: string }
  | { kind: "word"; word: Word }
  /** Part of a long array of numbers. */
  | { kind: "cells"; words: Word[] }
  | { kind: "omitted"; count: number };

export interface ObjectItem extends GridItem {
  object: HeapObject;
  rows: ObjectRow[];
}

export interface TableItem extends GridItem {
  table: DispatchTable;
  entries: DispatchTable["entries"];
}

export interface HeapArrow {
  id: string;
  kind: "reference" | "table";
  /** The addresses of the objects at its ends; null for the stack and for a table. */
  from: number | null;
  to: number | null;
  points: Point[];
}

export interface HeapLayout extends Layout {
  grid: Grid;
  objects: ObjectItem[];
  tables: TableItem[];
  arrows: HeapArrow[];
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

export function layOutHeap(content: HeapContent, previous: Grid | null, width: number): HeapLayout {
  const tables = tableItems(content);
  const objects = content.objects.map((object) =>
    objectItem(object, tableOf(object, content.tables, tables)),
  );
  const items = [...tables, ...objects];
  const grid = placeItems(previous, items, columnsFor(width));
  const layout = measure(grid, items, width);
  return { ...layout, grid, objects, tables, arrows: arrows(layout, objects, content) };
}

/** Tables in use come before the others when there are too many to show. */
function tableItems({ tables, objects }: HeapContent): TableItem[] {
  const used = new Set(objects.map(({ table }) => table));
  return tables
    .filter(({ entries }) => entries.length > 0)
    .filter(({ address }, index) => index < maxTables || used.has(address))
    .map((table) => {
      const entries = table.entries.slice(0, maxEntries);
      const rows = Math.min(table.entries.length, maxEntries + 1);
      const height = headerHeight + rows * wordHeight;
      return { key: `table ${table.address} ${height}`, kind: "table", height, table, entries };
    });
}

/** A class without methods has an empty table, at the same address as the table after it. */
function tableOf(
  object: HeapObject,
  all: readonly DispatchTable[],
  shown: TableItem[],
): TableItem | undefined {
  const here = ({ address }: DispatchTable) => address === object.table;
  const own = all.find((table) => here(table) && table.name === object.type) ?? all.find(here);
  return shown.find(({ table }) => table === own);
}

const rowHeight = ({ kind }: ObjectRow) => (kind === "cells" ? cellHeight : wordHeight);

function objectItem(object: HeapObject, table: TableItem | undefined): ObjectItem {
  const { words, omittedWords } = object;
  const compact =
    object.kind === "array" && words.length > 8 && words.every(({ kind }) => kind === "int");
  const rowsOf = (part: Word[]): ObjectRow[] =>
    compact
      ? Array.from({ length: Math.ceil(part.length / cellsPerRow) }, (_, row) => ({
          kind: "cells",
          words: part.slice(row * cellsPerRow, (row + 1) * cellsPerRow),
        }))
      : part.map((word) => ({ kind: "word", word }));

  const gap = omittedWords > 0 ? gapIndex(words) : words.length;
  const rows = rowsOf(words.slice(0, gap));
  if (omittedWords > 0)
    rows.push({ kind: "omitted", count: omittedWords }, ...rowsOf(words.slice(gap)));
  if (table) rows.unshift({ kind: "table", name: table.table.name, key: table.key });
  const height = rows.reduce((sum, row) => sum + rowHeight(row), headerHeight);
  return { key: `object ${object.address} ${height}`, kind: "object", height, object, rows };
}

function arrows(
  layout: Layout,
  objects: ObjectItem[],
  { roots, inFocus }: HeapContent,
): HeapArrow[] {
  const objectKeys = new Map(objects.map(({ object, key }) => [object.address, key]));

  const wanted: { link: Link; arrow: Omit<HeapArrow, "points"> }[] = [];
  const want = (from: Link["from"], to: string | undefined, arrow: Omit<HeapArrow, "points">) => {
    if (to !== undefined) wanted.push({ link: { from, to }, arrow });
  };

  for (const to of roots) {
    want(null, objectKeys.get(to), { id: `root ${to}`, kind: "reference", from: null, to });
  }
  for (const { key, object, rows } of objects) {
    const from = object.address;
    let top = headerHeight;
    for (const row of rows) {
      const start = { box: key, y: top + Math.floor(wordHeight / 2) };
      top += rowHeight(row);
      if (row.kind === "word" && row.word.kind === "object") {
        const { address, raw: to } = row.word;
        want(start, objectKeys.get(to), { id: `word ${address}`, kind: "reference", from, to });
      } else if (row.kind === "table" && inFocus.includes(from)) {
        want(start, row.key, { id: `table ${from}`, kind: "table", from, to: null });
      }
    }
  }
  const routes = routeLinks(
    layout,
    wanted.map(({ link }) => link),
  );
  return wanted.map(({ arrow }, index) => ({ ...arrow, points: routes[index] ?? [] }));
}
