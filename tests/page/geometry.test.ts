import { describe, expect, test } from "vitest";
import {
  columnsFor,
  type Grid,
  type GridItem,
  measure,
  placeItems,
} from "../../web/src/picture/geometry/grid.js";
import {
  addLanes,
  assignCrossingLanes,
  assignLanes,
  startClearOf,
} from "../../web/src/picture/geometry/lanes.js";
import { Routing } from "../../web/src/picture/geometry/routes.js";
import { joinThin, stripScale } from "../../web/src/picture/geometry/strip.js";

/** Gives integers below a limit, the same ones on every run. */
function randomBelow(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

const box = (key: number, height = 46): GridItem => ({ key: `${key}`, kind: "object", height });

describe.each([180, 330, 480, 900])("in a heap %i pixels wide", (width) => {
  const columns = columnsFor(width);

  test("boxes neither move nor overlap while others come and go", () => {
    const random = randomBelow(width);
    let items: GridItem[] = [];
    let grid: Grid | null = null;
    let before = new Map<string, unknown>();
    for (let step = 0; step < 200; step++) {
      items = [...items.filter(() => random(25) > 0), box(step, 25 + 21 * random(5))];
      grid = placeItems(grid, items, columns);
      const { boxes } = measure(grid, items, width);
      expect(boxes.size).toBe(items.length);
      const moved = [...boxes].filter(
        ([key, now]) => before.has(key) && JSON.stringify(before.get(key)) !== JSON.stringify(now),
      );
      const all = [...boxes.values()];
      const overlapping = all.filter((a) =>
        all.some((b) => a !== b && a.x === b.x && a.y <= b.y && b.y < a.y + a.height),
      );
      expect({ moved, overlapping }).toEqual({ moved: [], overlapping: [] });
      before = boxes;
    }
  });

  test("arrows run straight, end on their target, and cross no box", () => {
    const random = randomBelow(width);
    const items = Array.from({ length: 30 }, (_, key) => box(key, 46 + 21 * random(3)));
    const layout = measure(placeItems(null, items, columns), items, width);
    const links = Array.from({ length: 200 }, () => ({
      from: random(4) === 0 ? null : { box: `${random(30)}`, y: 35 },
      to: `${random(30)}`,
    }));
    const first = new Routing(layout, links.slice(0, 100));
    const routes = [...first.routes, ...new Routing(layout, links.slice(100), first).routes];
    for (const [index, route] of routes.entries()) {
      const target = layout.boxes.get(links[index]?.to ?? "");
      if (!route || !target) throw new Error("a link was not routed");
      expect([target.x, target.x + target.width]).toContain(route.at(-1)?.[0]);
      route.reduce(([x1, y1], [x2, y2]) => {
        expect(x1 === x2 || y1 === y2).toBe(true);
        const crossed = [...layout.boxes.values()].filter(
          ({ x, y, width, height }) =>
            Math.max(x1, x2) > x &&
            Math.min(x1, x2) < x + width &&
            Math.max(y1, y2) > y &&
            Math.min(y1, y2) < y + height,
        );
        expect(crossed).toEqual([]);
        return [x2, y2];
      });
    }
  });
});

test("the two arrows of a cycle leave at different heights", () => {
  const items = [box(1), box(2)];
  const layout = measure(placeItems(null, items, 2), items, 330);
  const { routes } = new Routing(layout, [
    { from: { box: "1", y: 35 }, to: "2" },
    { from: { box: "2", y: 35 }, to: "1" },
  ]);
  const top = layout.boxes.get("1")?.y ?? 0;
  expect(routes.map((route) => route?.[0]?.[1])).toEqual([top + 32, top + 38]);
});

test("a box that comes back, as on stepping back, gets its old cell", () => {
  const all = placeItems(null, [box(1), box(2), box(3)], 2);
  const fewer = placeItems(all, [box(3)], 2);
  expect(placeItems(fewer, [box(2), box(3)], 2)).toEqual(all);
});

test("lines share a lane only if they have one target or never meet", () => {
  const lanes = assignLanes([
    { target: "long", from: 0, to: 50 },
    { target: "long", from: 90, to: 50 },
    { target: "upper", from: 10, to: 20 },
    { target: "lower", from: 70, to: 60 },
  ]);
  expect(Object.fromEntries(lanes)).toEqual({ upper: 1 / 3, lower: 1 / 3, long: 2 / 3 });
});

test("an arrow that leaves where another comes in passes outside it, though it is shorter", () => {
  const lanes = assignCrossingLanes([
    { target: "leaving", from: 80, to: 103 },
    { target: "coming", from: 100, to: 300 },
  ]);
  expect(Object.fromEntries(lanes)).toEqual({ coming: 1 / 3, leaving: 2 / 3 });
});

test("an arrow starts as near the middle of its word as other arrows allow", () => {
  const leaving = [[], [120], [102], [98], [100], [97, 106]];
  expect(leaving.map((heights) => startClearOf(100, heights))).toEqual([
    100, 100, 96, 104, 94, 102,
  ]);
});

describe("in a long channel", () => {
  const places = (lanes: { target: string; place: number }[]) =>
    Object.fromEntries(lanes.map(({ target, place }) => [target, place]));
  const lone = { target: "lone", from: 0, to: 50 };

  test("lines far away do not push one aside", () => {
    const pair = [
      { target: "inner", from: 110, to: 120 },
      { target: "outer", from: 100, to: 150 },
    ];
    expect(places(addLanes([lone, ...pair], []))).toEqual({
      lone: 0.5,
      inner: 1 / 3,
      outer: 2 / 3,
    });
  });

  test("a later line joins one to its target, and goes round one to another", () => {
    const taken = addLanes([lone], []);
    const later = [
      { target: "lone", from: 40, to: 60 },
      { target: "other", from: 10, to: 20 },
      { target: "clear", from: 70, to: 80 },
    ];
    expect(places(addLanes(later, taken))).toEqual({ lone: 0.5, other: 0.25, clear: 0.5 });
  });
});

describe("the memory strip", () => {
  test("joins thin blocks that look alike, and no others", () => {
    const block = (look: string, start: number, end: number) => ({ look, start, end });
    const thin = [block("live", 0, 2), block("live", 2, 4), block("garbage", 4, 6)];
    const apart = [block("garbage", 7, 9), block("live", 9, 20), block("live", 20, 30)];
    expect(joinThin([...thin, ...apart], 5)).toEqual([block("live", 0, 4), thin[2], ...apart]);
  });

  test("is to scale for a small memory", () => {
    const { at, toScale } = stripScale(200, 50, 180);
    expect([toScale, at(50), at(180)]).toEqual([true, expect.closeTo(0.25), expect.closeTo(0.9)]);
  });

  test("magnifies the ends of a large one", () => {
    const { at, toScale } = stripScale(10_000_000, 40, 9_999_960);
    expect([toScale, at(0), at(40), at(9_999_960), at(10_000_000)]).toEqual([
      false,
      0,
      expect.closeTo(0.2),
      expect.closeTo(0.8),
      1,
    ]);
  });

  test.each([
    [-5, 20_000],
    [9000, -1],
    [0, 10_000],
  ])("stays in bounds when hp is %i and sp %i", (hp, sp) => {
    const { at } = stripScale(10_000, hp, sp);
    for (const place of [at(hp), at(sp), at(5000)]) expect(place >= 0 && place <= 1).toBe(true);
  });
});
