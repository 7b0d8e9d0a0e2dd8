/**
 * A step changes few objects, so only those cross from the worker to the page. The others keep
 * their identity there, which is how the picture knows that it need not draw them again.
 */

import { dequal } from "dequal";
import type { HeapObject } from "fool-toolchain";

/** An address stands for the object that the previous list had there. */
export type ObjectDelta = (HeapObject | number)[];

export function byAddress<Item extends { address: number }>(items: readonly Item[]) {
  const map = new Map<number, Item>();
  for (const item of items) map.set(item.address, item);
  return map;
}

export function deltaBetween(
  before: readonly HeapObject[],
  after: readonly HeapObject[],
): ObjectDelta {
  const known = byAddress(before);
  return after.map((object) =>
    dequal(known.get(object.address), object) ? object.address : object,
  );
}

export function applyDelta(before: readonly HeapObject[], delta: ObjectDelta): HeapObject[] {
  const known = byAddress(before);
  return delta
    .map((entry) => (typeof entry === "number" ? known.get(entry) : entry))
    .filter((object) => object !== undefined);
}
