/** What each box of the heap holds, and so how large it is. */

import type { DispatchTable, HeapObject, Word } from "fool-toolchain";
import { blankWidth } from "../drawing/text.js";
import { cellHeight, gapIndex, headerHeight, wordHeight } from "../geometry/metrics.js";
import type { Size } from "../geometry/placement.js";
import { fontsLoaded, textWidth } from "../geometry/text.js";

export const cellsPerRow = 4;
const maxTables = 24;
const maxEntries = 12;
/** Beyond this, text is cut short. */
const maxWidth = 336;
/** The room that padding, gaps and badges take from the text. */
const trimmings = { row: 20, title: 17, badge: 22, cell: 6 };

export type ObjectRow =
  /** The word that references point at: an object's dispatch table, or an array's length. */
  | { kind: "header"; name: "table" | "length"; text: string }
  | { kind: "word"; word: Word }
  /** Part of a long array of numbers. */
  | { kind: "cells"; words: Word[] }
  | { kind: "omitted"; count: number }
  /** In a blank picture: a line of this length for the answer. A reference keeps its arrow. */
  | { kind: "question"; name: string; room: number; word?: Word };

/** A word that refers to an object, and the distance of its middle from the top of its box. */
export interface Reference {
  name: string;
  to: number;
  y: number;
}

/** Its width is what its text needs. */
interface Item extends Size {
  key: string;
}

export interface ObjectItem extends Item {
  kind: "object";
  object: HeapObject;
  /** Of its table's box, if that is shown. */
  tableKey: string | undefined;
  rows: ObjectRow[];
  rowTops: number[];
  references: Reference[];
}

export interface TableItem extends Item {
  kind: "table";
  table: DispatchTable;
  entries: DispatchTable["entries"];
}

export interface BoxContent {
  objects: ObjectItem[];
  tables: TableItem[];
  widthOf(item: ObjectItem | TableItem): number;
}

export const objectKey = (address: number) => `object ${address}`;

export const isGarbage = ({ object }: ObjectItem) => object.reachable === false;

/** The arrow already tells the class of what a field refers to. */
export const shortValue = ({ kind, raw, text }: Word) => (kind === "object" ? `@${raw}` : text);

export function originText({ origin, owner }: DispatchTable["entries"][number]): string {
  return { new: "", inherited: `from ${owner}`, overridden: "overridden" }[origin];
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
      const width = Math.min(maxWidth, tableWidth(table.name, entries));
      return { key: `table ${table.address}`, kind: "table", width, height, table, entries };
    });
}

function tableWidth(name: string, entries: DispatchTable["entries"]): number {
  const rows = entries.map(
    (entry) => textWidth(entry.name, "label") + textWidth(originText(entry), "aside"),
  );
  return Math.max(textWidth(name, "name") + textWidth("table", "aside"), ...rows) + trimmings.row;
}

let madeItems = new WeakMap<HeapObject, ObjectItem>();
fontsLoaded.subscribe(() => {
  madeItems = new WeakMap();
});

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
  const item = itemOf(object, rows, table?.key);
  madeItems.set(object, item);
  return item;
}

/** The same box with a line for each value. It does not tell whether the object is garbage. */
export function blankItem({ object, rows, tableKey }: ObjectItem): ObjectItem {
  const question = (name: string, word?: Word): ObjectRow => ({
    kind: "question",
    name,
    room: blankWidth,
    word,
  });
  const questions = rows.map((row) =>
    row.kind === "word" ? question(row.word.name, row.word) : row,
  );
  // A row for each element would tell an array's length.
  const references = object.words.filter(({ kind }) => kind === "object");
  const elements: ObjectRow[] =
    references.length > 0
      ? references.map((word) => question(word.name, word))
      : [{ kind: "question", name: "elements", room: 4 * blankWidth }];
  return itemOf(
    { ...object, reachable: true, count: object.count === null ? null : 0 },
    object.kind === "array" ? [question("length"), ...elements] : questions,
    tableKey,
  );
}

function itemOf(object: HeapObject, rows: ObjectRow[], tableKey: string | undefined): ObjectItem {
  const references: Reference[] = [];
  const rowTops: number[] = [];
  let height = headerHeight;
  for (const row of rows) {
    if ("word" in row && row.word?.kind === "object") {
      const y = height + Math.floor(wordHeight / 2);
      references.push({ name: row.word.name, to: row.word.raw, y });
    }
    rowTops.push(height);
    height += row.kind === "cells" ? cellHeight : wordHeight;
  }
  const key = objectKey(object.address);
  const width = Math.max(titleWidth(object), ...rows.map(rowWidth));
  return { key, kind: "object", width, height, object, tableKey, rows, rowTops, references };
}

/** Short addresses and values get the room of longer ones, so that few steps widen a box. */
function titleWidth({ type, address, count }: HeapObject): number {
  const badge = count === null ? 0 : textWidth(`${count}`, "address") + trimmings.badge;
  const at = textWidth(`@${address}`.padEnd(3), "address");
  return textWidth(type, "name") + at + badge + trimmings.title;
}

function rowWidth(row: ObjectRow): number {
  switch (row.kind) {
    case "word": {
      const value = shortValue(row.word).padEnd(row.word.kind === "bool" ? 5 : 4);
      return textWidth(row.word.name, "label") + textWidth(value, "value") + trimmings.row;
    }
    case "cells": {
      const widest = Math.max(...row.words.map(({ text }) => textWidth(text.padEnd(4), "address")));
      return cellsPerRow * (widest + trimmings.cell);
    }
    case "omitted":
      return textWidth(`… ${row.count},, more`, "aside") + trimmings.row;
    case "question":
      return textWidth(row.name, "label") + row.room + trimmings.row;
    case "header":
      return textWidth(row.name, "label") + textWidth(row.text, "label") + trimmings.row;
  }
}

/** All boxes of a class are as wide as its widest so far. It gives `before` itself if none grew. */
export function widthsOfClasses(
  items: readonly ObjectItem[],
  before: ReadonlyMap<string, number> = new Map(),
): ReadonlyMap<string, number> {
  let widths = before;
  for (const { object, width } of items) {
    const wanted = Math.min(width, maxWidth);
    if (wanted > (widths.get(object.type) ?? 0)) widths = new Map(widths).set(object.type, wanted);
  }
  return widths;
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
