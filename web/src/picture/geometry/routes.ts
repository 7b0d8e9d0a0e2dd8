/** Leads arrows between the cells of a grid, along the gutters only, so that none crosses text. */

import { type Layout, type PlacedBox, rowGap } from "./grid.js";
import { addLanes, type Lane, type Span } from "./lanes.js";
import type { Point } from "./path.js";
import type { Link, Routes } from "./placement.js";

/** Arrows from the left and from the right meet a header at different heights, and never merge. */
const entryHeight = { left: 9, right: 16 };
/** How far each of two facing arrows moves from the middle of its word. */
const parting = 3;
/** Lanes keep this far from the boxes, which leaves room for an arrowhead. */
const clearance = 4;

/** Gutter `n` runs down the left of column `n`, and aisle `n` along the top of row `n`. */
interface Plan {
  target: string;
  start: Point | null;
  end: Point;
  exitGutter: number | null;
  aisle: number | null;
  entryGutter: number | null;
}

export class Routing {
  readonly routes: Routes;
  readonly lanes: Lanes;

  /** The new arrows keep clear of those of `around`, which is of the same layout. */
  constructor(layout: Layout, links: readonly Link[], around?: Routing) {
    const plans = partFacingStarts(links.map((link) => plan(layout, link)));
    this.lanes = new Lanes(layout, plans, around?.lanes);
    this.routes = plans.map((route) => route && corners(route, this.lanes));
  }
}

function corners(route: Plan, lanes: Lanes): Point[] {
  const { target, start, end, exitGutter, aisle, entryGutter } = route;
  const y = aisle === null ? end[1] : lanes.aisleY(aisle, target);
  const points: Point[] = [start ?? [-1, y]];
  if (start && exitGutter !== null) {
    const x = lanes.gutterX(exitGutter, target);
    points.push([x, start[1]], [x, y]);
  }
  if (entryGutter !== null) {
    const x = lanes.gutterX(entryGutter, target);
    points.push([x, y], [x, end[1]]);
  }
  return [...points, end];
}

function plan(layout: Layout, { from, to: target }: Link): Plan | null {
  const to = layout.boxes.get(target);
  if (!to) return null;
  if (!from) {
    const direct = to.column === 0;
    return {
      target,
      start: null,
      end: entry(to, to.column),
      exitGutter: null,
      aisle: direct ? null : to.row,
      entryGutter: direct ? null : to.column,
    };
  }

  const box = layout.boxes.get(from.box);
  if (!box) return null;
  const leftwards =
    to.column < box.column || (to.column === 0 && layout.columns > 1 && !box.column);
  const exitGutter = leftwards ? box.column : box.column + 1;
  const start: Point = [leftwards ? box.x : box.x + box.width, box.y + from.y];
  if (Math.abs(to.column - box.column) <= 1) {
    return {
      target,
      start,
      end: entry(to, exitGutter),
      exitGutter,
      aisle: null,
      entryGutter: null,
    };
  }
  const entryGutter = leftwards ? to.column + 1 : to.column;
  const aisle = box.row > to.row ? to.row + 1 : to.row;
  return { target, start, end: entry(to, entryGutter), exitGutter, aisle, entryGutter };
}

/** Two arrows that set out towards each other at one height, as in a cycle, would read as one. */
function partFacingStarts(plans: (Plan | null)[]): (Plan | null)[] {
  const spot = (route: Plan | null) => route?.start && `${route.exitGutter} ${route.start[1]}`;
  const startX = new Map(plans.map((route) => [spot(route), route?.start?.[0]]));
  const shared = new Set(
    plans.filter((route) => startX.get(spot(route)) !== route?.start?.[0]).map(spot),
  );
  return plans.map((route) => {
    if (!route?.start || !shared.has(spot(route))) return route;
    const [x, y] = route.start;
    return { ...route, start: [x, x === startX.get(spot(route)) ? y + parting : y - parting] };
  });
}

function entry(box: PlacedBox, gutter: number): Point {
  return gutter === box.column
    ? [box.x, box.y + entryHeight.left]
    : [box.x + box.width, box.y + entryHeight.right];
}

/** Where in each gutter and aisle the arrows to each target run. */
class Lanes {
  readonly #layout: Layout;
  readonly #channels = new Map<string, Lane[]>();

  constructor(layout: Layout, plans: readonly (Plan | null)[], around?: Lanes) {
    this.#layout = layout;
    const channels = new Map<string, Span[]>();
    const claim = (channel: string, span: Span) => {
      if (!channels.get(channel)?.push(span)) channels.set(channel, [span]);
    };
    for (const route of plans) {
      if (!route) continue;
      const { target, start, end, exitGutter, aisle, entryGutter } = route;
      const inGutter = (gutter: number, y: number) => {
        // Its lane in the aisle is not known yet, so it claims the whole height of that.
        const top = aisle === null ? end[1] : this.#aisleTop(aisle);
        const bottom = aisle === null ? end[1] : top + rowGap;
        claim(`gutter ${gutter}`, { target, from: Math.min(y, top), to: Math.max(y, bottom) });
      };
      if (start && exitGutter !== null) inGutter(exitGutter, start[1]);
      if (entryGutter === null) continue;
      inGutter(entryGutter, end[1]);
      claim(`aisle ${aisle}`, { target, from: exitGutter ?? -1, to: entryGutter });
    }
    for (const [channel, spans] of channels) {
      this.#channels.set(channel, addLanes(spans, around?.in(channel) ?? []));
    }
  }

  in(channel: string): readonly Lane[] {
    return this.#channels.get(channel) ?? [];
  }

  gutterX(gutter: number, target: string): number {
    const { boxWidth, gutter: width } = this.#layout;
    const place = this.#placeIn(`gutter ${gutter}`, target);
    return Math.round(gutter * (boxWidth + width) + clearance + place * (width - 2 * clearance));
  }

  aisleY(aisle: number, target: string): number {
    const place = this.#placeIn(`aisle ${aisle}`, target);
    return Math.round(this.#aisleTop(aisle) + (1 - place) * rowGap);
  }

  #placeIn(channel: string, target: string): number {
    return this.in(channel).find((lane) => lane.target === target)?.place ?? 0.5;
  }

  #aisleTop(aisle: number): number {
    return (this.#layout.rowTops[aisle] ?? 0) - rowGap;
  }
}
