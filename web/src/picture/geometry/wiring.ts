/** The arrows of a heap laid out by structure: as a textbook draws them, or else by a search. */

import { ArrowRouter, east, north, type Port, pitch, snap, south, west } from "./arrow-router.js";
import type { Point } from "./path.js";
import type { Box, Link, Router, Routes, Size } from "./placement.js";

const titleY = 2 * pitch;
/** An arrow runs this far from a box before it turns. */
const clearance = 2 * pitch;
const searchSteps = { lasting: 120_000, passing: 40_000 };

export class Wiring implements Router {
  readonly routes: Routes;
  readonly #boxes: ReadonlyMap<string, Box>;
  readonly #router: ArrowRouter;
  /** A passing arrow keeps its way for as long as that is free. */
  readonly #lastWays = new Map<string, Point[]>();

  /** The links for which `shapes` is true make the figures, and have the first choice. */
  constructor(
    layout: Size & { boxes: ReadonlyMap<string, Box> },
    links: readonly Link[],
    shapes: (link: Link) => boolean,
  ) {
    this.#boxes = layout.boxes;
    this.#router = new ArrowRouter(layout, layout.boxes.values());
    this.#router.begin("lasting", searchSteps.lasting);
    const first = links.map((link) => (shapes(link) ? this.#plain(link, 3) : null));
    const second = links.map((link, index) => first[index] ?? this.#plain(link, 0));
    this.routes = links.map((link, index) => second[index] ?? this.#search(link));
  }

  around(links: readonly Link[]): Routes {
    this.#router.begin("passing", searchSteps.passing);
    const idOf = ({ from, to }: Link) => `${from?.box} ${to}`;
    const kept = links.map((link) => {
      const way = this.#lastWays.get(idOf(link));
      return way ? this.#firstClear([way], link, Infinity) : null;
    });
    return links.map((link, index) => {
      const way = kept[index] ?? this.#plain(link, 1) ?? this.#search(link);
      if (way) this.#lastWays.set(idOf(link), way);
      return way;
    });
  }

  #plain(link: Link, crossings: number): Point[] | null {
    const to = this.#boxes.get(link.to);
    const from = link.from && this.#boxes.get(link.from.box);
    if (!to || from === undefined) return null;
    const ways = from ? waysBetween(from, from.y + (link.from?.y ?? 0), to) : waysFromStack(to);
    return this.#firstClear(ways, link, crossings);
  }

  #firstClear(ways: Point[][], { to }: Link, crossings: number): Point[] | null {
    const way = ways.find((corners) => this.#router.isClear(corners, to, crossings));
    if (way) this.#router.take(way, to);
    return way ?? null;
  }

  #search(link: Link): Point[] | null {
    const to = this.#boxes.get(link.to);
    const from = link.from && this.#boxes.get(link.from.box);
    if (!to || from === undefined) return null;
    const starts = from ? exits(from, from.y + (link.from?.y ?? 0)) : edgeNear(to);
    const way = this.#router.search(starts, entries(to), link.to);
    if (way) this.#router.take(way, link.to);
    // In a hopeless tangle a stub must do: the word names its object, and a click leads there.
    const [x, y] = starts[0]?.at ?? [0, 0];
    return way ?? (from && [[x, y] as const, [x + clearance, y] as const]);
  }
}

const middleOf = ({ x, width }: Box) => snap(x + width / 2 - pitch / 2);

function exits(box: Box, y: number): Port[] {
  return [
    { at: [box.x + box.width, y], heading: east },
    { at: [box.x, y], heading: west, cost: 4 },
  ];
}

function edgeNear({ y }: Box): Port[] {
  const heights = Array.from({ length: 40 }, (_, index) => y + (index - 20) * pitch);
  return heights.filter((at) => at > 0).map((at) => ({ at: [0, at], heading: east }));
}

/** By the title if it can be. From below, it keeps to the right of the caption. */
function entries(box: Box): Port[] {
  const { x, y, width, height } = box;
  const fromAbove = (at: number): Port => ({ at: [at, y], heading: south, cost: 2 });
  return [
    { at: [x, y + titleY], heading: east },
    { at: [x + width, y + titleY], heading: west },
    ...[middleOf(box), x + clearance, x + width - clearance].map(fromAbove),
    { at: [x + width - clearance, y + height], heading: north, cost: 6 },
  ];
}

/** The corners of a line that runs level and upright by turns, to each of these in turn. */
function zigzag(start: Point, ...stops: number[]): Point[] {
  const corners = [start];
  for (const [index, stop] of stops.entries()) {
    const [x, y] = corners.at(-1) ?? start;
    corners.push(index % 2 === 0 ? [stop, y] : [x, stop]);
  }
  return corners;
}

function waysFromStack(to: Box): Point[][] {
  const above = (lane: number) => zigzag([0, to.y - lane * pitch], to.x + clearance, to.y);
  return [zigzag([0, to.y + titleY], to.x), above(2), above(3)];
}

function waysBetween(from: Box, y: number, to: Box): Point[][] {
  const [left, right] = [from.x, from.x + from.width];
  const toRight = to.x + to.width;
  const isLevel = to.y === from.y && y < to.y + to.height - pitch;
  if (to.x > right && isLevel) return [zigzag([right, y], to.x)];
  if (toRight < left && isLevel) return [zigzag([left, y], toRight)];

  // Down to a child; across to one of a column; round to the next row of a long list.
  const ways: Point[][] = [];
  const isBelow = to.y > from.y + from.height;
  const onRight = Math.max(middleOf(to), right + clearance);
  const onLeft = Math.min(middleOf(to), left - clearance);
  if (isBelow && onRight < toRight) ways.push(zigzag([right, y], onRight, to.y));
  if (isBelow && onLeft > to.x) ways.push(zigzag([left, y], onLeft, to.y));
  // The first of a column takes the furthest lane, so that the next ones need not cross it.
  for (let x = to.x - clearance; to.y >= from.y && x > right && ways.length < 12; x -= pitch) {
    if (y !== to.y + titleY) ways.push(zigzag([right, y], x, to.y + titleY, to.x));
  }
  if (isBelow && toRight < right)
    ways.push(zigzag([right, y], right + clearance, to.y - clearance, middleOf(to), to.y));
  // Back to the end of the row before, in a list that is linked both ways.
  if (to.y + to.height < from.y && to.x > right + 3 * clearance) {
    const stops = [left - clearance, from.y - 3 * pitch, toRight - clearance, to.y + to.height];
    ways.push(zigzag([left, y], ...stops));
  }
  return ways;
}
