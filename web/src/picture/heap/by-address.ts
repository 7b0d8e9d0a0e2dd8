/** The heap in the order of allocation. A box keeps its cell for as long as it lives. */

import { columnsFor, type Grid, measure, placeItems } from "../geometry/grid.js";
import type { Placement } from "../geometry/placement.js";
import { Routing } from "../geometry/routes.js";
import type { BoxContent } from "./heap-items.js";

export interface AddressPlacement extends Placement {
  grid: Grid;
  /** Whole rows lie empty between its boxes. */
  scattered: boolean;
}

export function placeByAddress(
  { objects, tables, widthOf }: BoxContent,
  previous: Grid | null,
  width: number,
): AddressPlacement {
  const all = [...tables, ...objects];
  const wanted = Math.max(0, ...all.map(widthOf));
  // A box that has grown may no longer fit its row, so it counts as another.
  const cellKey = ({ key, height }: (typeof all)[number]) => `${key} ${height}`;
  const items = all.map((item) => ({ key: cellKey(item), kind: item.kind, height: item.height }));
  const grid = placeItems(previous, items, columnsFor(width, wanted));
  const cells = measure(grid, items, width, wanted);
  const boxes = new Map(
    all.flatMap((item) => {
      const box = cells.boxes.get(cellKey(item));
      return box ? [[item.key, box] as const] : [];
    }),
  );
  const layout = { ...cells, boxes };
  const rowsUsed = new Set([...boxes.values()].map(({ row }) => row));
  return {
    width,
    height: layout.height,
    structureHeight: layout.height,
    boxes,
    garbageTop: null,
    grid,
    scattered: Math.max(0, ...rowsUsed) + 1 - rowsUsed.size > 1,
    route(links) {
      const routing = new Routing(layout, links);
      return {
        routes: routing.routes,
        around: (more) => new Routing(layout, more, routing).routes,
      };
    },
  };
}
