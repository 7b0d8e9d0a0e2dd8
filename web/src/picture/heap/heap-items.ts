/** What each box of the heap holds, and so how tall it is. */

import type { DispatchTable, HeapObject, Word } from "fool-toolchain";
import type { GridItem } from "../geometry/grid.js";
import { cellHeight, gapIndex, headerHeight, wordHeight } from "../geometry/metrics.js";

const cellsPerRow = 4;
const maxTables = 24;
const maxEntries = 12;

export type ObjectRow =
  /** The word that references point at: an object's dispatch table, or an array's length. */
  | { kind: "header"; name: "table" | "length"; text: string }
  | { kind: "word"; word: Word }
  /** Part of a long array of numbers. */
  | { kind: "cells"; words: Word[] }
  | { kind: "omitted"; count: number };

/** A word that refers to an object, and the distance of its middle from the top of its box. */
export interface Reference {
  address: number;
  to: number;
  y: number;
}

export interface ObjectItem extends GridItem {
  object: HeapObject;
  /** Of its table's box, if that is shown. */
  tableKey: string | undefined;
  rows: ObjectRow[];
  references: Reference[];
}

export interface TableItem extends GridItem {
  table: DispatchTable;
  entries: DispatchTable["entries"];
}

/** The row of an object's table is its first. */
export const tableRowY = headerHeight + Math.floor(wordHeight / 2);

/** Tables in use come before the others when there are too many to show. */
export function tableItems(
  tables: readonly DispatchTable[],
  objects: readonly HeapObject[],
): TableItem[] {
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

const madeItems = new WeakMap<HeapObject, ObjectItem>();

/** An object that has not changed gets the very item that it had before. */
export function objectItem(
  object: HeapObject,
  allTables: readonly DispatchTable[],
  shownTables: readonly TableItem[],
): ObjectItem {
  const table = tableOf(object, allTables, shownTables);
  const made = madeItems.get(object);
  if (made && made.tableKey === table?.key) return made;

  const rows = rowsOf(object);
  if (table) rows.unshift({ kind: "header", name: "table", text: table.table.name });
  if (object.kind === "array") {
    const length = object.words.length + object.omittedWords;
    rows.unshift({ kind: "header", name: "length", text: `${length}` });
  }
  const references: Reference[] = [];
  let height = headerHeight;
  for (const row of rows) {
    if (row.kind === "word" && row.word.kind === "object") {
      const y = height + Math.floor(wordHeight / 2);
      references.push({ address: row.word.address, to: row.word.raw, y });
    }
    height += row.kind === "cells" ? cellHeight : wordHeight;
  }
  const key = `object ${object.address} ${height}`;
  const tableKey = table?.key;
  const item: ObjectItem = { key, kind: "object", height, object, tableKey, rows, references };
  madeItems.set(object, item);
  return item;
}

/** A class without methods has an empty table, at the same address as the table after it. */
function tableOf(
  object: HeapObject,
  all: readonly DispatchTable[],
  shown: readonly TableItem[],
): TableItem | undefined {
  const here = ({ address }: DispatchTable) => address === object.table;
  const own = all.find((table) => here(table) && table.name === object.type) ?? all.find(here);
  return shown.find(({ table }) => table === own);
}

function rowsOf({ kind, words, omittedWords }: HeapObject): ObjectRow[] {
  const compact = kind === "array" && words.length > 8 && words.every(({ kind }) => kind === "int");
  const rowsFor = (part: Word[]): ObjectRow[] =>
    compact
      ? Array.from({ length: Math.ceil(part.length / cellsPerRow) }, (_, row) => ({
          kind: "cells",
          words: part.slice(row * cellsPerRow, (row + 1) * cellsPerRow),
        }))
      : part.map((word) => ({ kind: "word", word }));

  if (omittedWords === 0) return rowsFor(words);
  const gap = gapIndex(words);
  const omitted: ObjectRow = { kind: "omitted", count: omittedWords };
  return [...rowsFor(words.slice(0, gap)), omitted, ...rowsFor(words.slice(gap))];
}
