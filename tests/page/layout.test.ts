import type { HeapObject, Word } from "fool-toolchain";
import { describe, expect, test } from "vitest";
import { type Box, overlap } from "../../web/src/picture/geometry/placement.js";
import { type HeapLayout, layOutHeap } from "../../web/src/picture/heap/heap-layout.js";

/** A number is a reference, and a string any other value. */
type Fields = Record<string, number | string | null>;

function object(address: number, fields: Fields, rest: Partial<HeapObject> = {}): HeapObject {
  const type = rest.type ?? "Node";
  const words = Object.entries(fields).map(
    ([name, value], index): Word => ({
      address: 100 * address + index,
      name,
      type: typeof value === "string" ? "int" : name === "item" ? "Item" : type,
      kind: value === null ? "null" : typeof value === "number" ? "object" : "int",
      raw: Number(value ?? -1),
      text: `${value}`,
      changed: false,
    }),
  );
  const size = words.length + 1;
  const plain = { table: null, omittedWords: 0, reachable: true, count: null, countChange: 0 };
  return { address, start: address, size, kind: "object", type, words, ...plain, ...rest };
}

const layOut = (objects: HeapObject[], held: number[], previous: HeapLayout | null = null) =>
  layOutHeap({ order: "structure", objects, tables: [], held, inFocus: [] }, previous, 510);

function boxOf({ placement }: HeapLayout, address: number): Box {
  const box = placement.boxes.get(`object ${address}`);
  if (!box) throw new Error(`object ${address} has no box`);
  return box;
}

/** The addresses of the objects, row by row and from left to right. */
function rowsOf(layout: HeapLayout): number[][] {
  const placed = layout.objects
    .map(({ object: { address } }) => ({ address, ...boxOf(layout, address) }))
    .sort((a, b) => a.y - b.y || a.x - b.x);
  const tops = [...new Set(placed.map(({ y }) => y))];
  return tops.map((top) => placed.filter(({ y }) => y === top).map(({ address }) => address));
}

const list = (...addresses: number[]) =>
  addresses.map((address, index) => object(address, { next: addresses[index + 1] ?? null }));

describe("a list", () => {
  test("lies in a line from its head, whatever the addresses", () => {
    expect(rowsOf(layOut(list(5, 1, 9, 3, 7, 2, 8, 4), [3, 5]))).toEqual([
      [5, 1, 9, 3, 7, 2, 8, 4],
    ]);
  });

  test("goes on in further rows when it is long, each from the left", () => {
    const addresses = Array.from({ length: 30 }, (_, index) => 30 - index);
    const layout = layOut(list(...addresses), [30]);
    expect(rowsOf(layout).flat()).toEqual(addresses);
    expect(layout.placement.width).toBeLessThanOrEqual(510);
  });

  test("has its items hanging under it", () => {
    const items = [3, 4].map((address) => object(address, { n: "0" }, { type: "Item" }));
    const nodes = [object(1, { item: 3, next: 2 }), object(2, { item: 4, next: null })];
    expect(rowsOf(layOut([...items, ...nodes], [1]))).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test.each([
    ["prev", "next"],
    ["next", "prev"],
    ["a", "b"],
  ])(
    "that is linked both ways by %s and %s is one line, even if held by its middle",
    (...names) => {
      const [onward, back] = names[0] === "prev" ? names.toReversed() : names;
      const nodes = [1, 2, 3, 4].map((at) => {
        const targets = {
          [`${onward}`]: at < 4 ? at + 1 : null,
          [`${back}`]: at > 1 ? at - 1 : null,
        };
        return object(at, Object.fromEntries(names.map((name) => [name, targets[name] ?? null])));
      });
      expect(rowsOf(layOut(nodes, [3]))).toEqual([[1, 2, 3, 4]]);
    },
  );

  test("stays whole when a queue also refers to its last node", () => {
    const queue = object(9, { last: 3, first: 1 }, { type: "Queue" });
    expect(rowsOf(layOut([...list(1, 2, 3), queue], [9]))).toEqual([[9], [1, 2, 3]]);
  });
});

describe("a tree", () => {
  const node = (address: number, left: number | null, right: number | null, more: Fields = {}) =>
    object(address, { left, right, ...more });

  test("has its root on top and its children in the order of their fields", () => {
    const leaves = [1, 3, 5, 7].map((address) => node(address, null, null));
    const layout = layOut([...leaves, node(6, 5, 7), node(2, 1, 3), node(4, 2, 6)], [4]);
    expect(rowsOf(layout)).toEqual([[4], [2, 6], [1, 3, 5, 7]]);
  });

  test("has a lone child on its own side, and is not misled by links to parents", () => {
    const layout = layOut(
      [node(1, null, 3, { p: null }), node(3, 2, null, { p: 1 }), node(2, null, null, { p: 3 })],
      [2],
    );
    expect(rowsOf(layout)).toEqual([[1], [3], [2]]);
    expect(boxOf(layout, 3).x).toBeGreaterThan(boxOf(layout, 1).x);
    expect(boxOf(layout, 2).x).toBeLessThan(boxOf(layout, 3).x);
  });
});

test("structures come in the order of their variables, and the first has what they share", () => {
  const objects = [...list(1, 2, 3), object(4, { next: 2 })];
  expect(rowsOf(layOut(objects, [1, 4]))).toEqual([[1, 2, 3], [4]]);
  expect(rowsOf(layOut(objects, [4, 1]))).toEqual([[4, 2, 3], [1]]);
});

test("a cycle starts where it is held, and keeps that start as the variable moves on", () => {
  const ring = [object(1, { next: 2 }), object(2, { next: 3 }), object(3, { next: 1 })];
  const first = layOut(ring, [2]);
  expect(rowsOf(first)).toEqual([[2, 3, 1]]);
  expect(rowsOf(layOut([...ring, ...list(9)], [3, 9], first))).toEqual([[2, 3, 1], [9]]);
});

test("nothing moves while only values and variables change", () => {
  const pair = (value: string) => [
    object(1, { value, next: null }),
    object(2, { value, next: null }),
  ];
  const first = layOut(pair("0"), [1, 2]);
  expect(layOut(pair("1000"), [2], first).placement).toBe(first.placement);
});

test("garbage lies under all that is alive, and trails no arrow through it", () => {
  const lost = [
    object(1, { next: 2 }, { reachable: false }),
    object(2, { next: 4 }, { reachable: false }),
  ];
  const layout = layOut([...lost, ...list(3, 4)], [3]);
  expect(rowsOf(layout)).toEqual([
    [3, 4],
    [1, 2],
  ]);
  expect(layout.placement.garbageTop).toBeLessThan(boxOf(layout, 1).y);
  expect(layout.fields.arrows.map(({ from, to }) => [from, to])).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test.each([3, 8, 20, 50])(
  "in any graph of %i objects, every arrow arrives and crosses no box",
  (size) => {
    let state = size;
    const random = (limit: number) => {
      state = (state * 48271) % 2147483647;
      return state % limit;
    };
    for (let round = 0; round < 400 / size; round++) {
      const target = () => (random(3) === 0 ? null : random(size));
      const kinds = [
        (at: number) => object(at, { next: target() }),
        (at: number) => object(at, { l: target(), n: "1", r: target() }, { type: "Fork" }),
        (at: number) =>
          object(at, { "[0]": target(), "[1]": target() }, { type: "N[]", kind: "array" }),
      ];
      const objects = Array.from({ length: size }, (_, at) => kinds[random(3)]?.(at) ?? []).flat();
      const layout = layOut(objects, [...new Set([random(size), random(size)])]);
      const boxes = [...layout.placement.boxes.values()];
      expect(boxes).toHaveLength(size);
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);

      const references = objects.flatMap(({ words }) =>
        words.filter(({ kind }) => kind === "object"),
      );
      expect(layout.fields.arrows).toHaveLength(references.length);
      const faults = [...layout.fields.arrows, ...layout.passing].filter(({ to, points }) => {
        const [x = 0, y = 0] = points.at(-1) ?? [];
        const arrives = overlap(boxOf(layout, to ?? -1), {
          x: x - 1,
          y: y - 1,
          width: 2,
          height: 2,
        });
        const strays = points.slice(1).some(([x2, y2], index) => {
          const [x1 = 0, y1 = 0] = points[index] ?? [];
          const [width, height] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
          const run = { x: Math.min(x1, x2), y: Math.min(y1, y2), width, height };
          return (width > 0 && height > 0) || boxes.some((box) => overlap(box, run));
        });
        return strays || !arrives;
      });
      expect(faults).toEqual([]);
    }
  },
);
