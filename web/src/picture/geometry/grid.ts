/** Gives each box of the heap a cell, which it keeps from step to step. */

import type { Box } from "./placement.js";

export interface GridItem {
  /** Equal keys mean the same box, of the same height. */
  key: string;
  /** A row holds boxes of one kind. */
  kind: "table" | "object";
  height: number;
}

export interface GridRow {
  kind: GridItem["kind"];
  height: number;
  /** Each cell's last owner, which may have gone: stepping back then returns it to its cell. */
  owners: (string | null)[];
}

export interface Grid {
  columns: number;
  rows: GridRow[];
}

/** The cells of all the items, keeping those that they have in `previous`. */
export function placeItems(previous: Grid | null, items: GridItem[], columns: number): Grid {
  const present = new Set(items.map(({ key }) => key));
  const kept = previous?.columns === columns ? previous.rows : [];
  const rows = kept.map((row) => ({ ...row, owners: [...row.owners] }));
  const placed = new Set(rows.flatMap((row) => row.owners));

  for (const item of items) {
    if (placed.has(item.key)) continue;
    const isFree = (owner: string | null) => owner === null || !present.has(owner);
    // Only the last row may grow: any other would push boxes down.
    let row = rows.find(
      (row) =>
        row.kind === item.kind &&
        (row.height >= item.height || row === rows.at(-1)) &&
        row.owners.some(isFree),
    );
    if (!row) {
      row = { kind: item.kind, height: 0, owners: Array(columns).fill(null) };
      rows.push(row);
    }
    // Rows of objects fill in alternate directions, so that a list reads as one unbroken chain.
    const leftwards =
      row.kind === "object" && rows.filter(({ kind }) => kind === "object").indexOf(row) % 2 === 1;
    row.owners[leftwards ? row.owners.findLastIndex(isFree) : row.owners.findIndex(isFree)] =
      item.key;
    row.height = Math.max(row.height, item.height);
  }
  return { columns, rows };
}

export interface PlacedBox extends Box {
  row: number;
  column: number;
}

/** A grid in pixels. Arrows run in the gutters around the boxes. */
export interface Layout {
  columns: number;
  boxWidth: number;
  gutter: number;
  /** The top of each row, and of the one that would follow. */
  rowTops: number[];
  boxes: Map<string, PlacedBox>;
  height: number;
}

export const rowGap = 26;
/** For boxes whose text wants so many pixels. */
const boxWidths = (wanted: number) => ({
  squeezed: 90,
  min: Math.max(112, wanted),
  max: Math.max(160, wanted),
});
const gutterWidth = { min: 24, max: 44 };

/** Boxes are narrow where that gives up to three columns, and roomy otherwise. */
export function columnsFor(width: number, wanted = 0): number {
  const boxWidth = boxWidths(wanted);
  const fitting = (box: number) => Math.floor((width - gutterWidth.min) / (box + gutterWidth.min));
  return Math.max(
    1,
    fitting(boxWidth.min) <= 3 ? fitting(boxWidth.min) : Math.max(3, fitting(boxWidth.max)),
  );
}

export function measure(
  { columns, rows }: Grid,
  items: GridItem[],
  width: number,
  wanted = 0,
): Layout {
  const boxWidth = boxWidths(wanted);
  const spare = width - columns * boxWidth.min - (columns + 1) * gutterWidth.min;
  const gutter = Math.floor(
    Math.min(gutterWidth.max, gutterWidth.min + Math.max(0, spare) / 2 / (columns + 1)),
  );
  const fitting = Math.floor((width - (columns + 1) * gutter) / columns);
  const actualWidth = Math.max(boxWidth.squeezed, Math.min(boxWidth.max, fitting));

  const heights = new Map(items.map(({ key, height }) => [key, height]));
  const boxes = new Map<string, PlacedBox>();
  const rowTops = [rowGap];
  let y = rowGap;
  let bottom = 0;
  for (const [row, { owners, height: rowHeight }] of rows.entries()) {
    for (const [column, key] of owners.entries()) {
      const height = heights.get(key ?? "");
      if (key === null || height === undefined) continue;
      const x = gutter + column * (actualWidth + gutter);
      boxes.set(key, { row, column, x, y, width: actualWidth, height });
      bottom = y + rowHeight + rowGap;
    }
    y += rowHeight + rowGap;
    rowTops.push(y);
  }
  return { columns, boxWidth: actualWidth, gutter, rowTops, boxes, height: bottom };
}
