import { createToolchain } from "fool-toolchain";
import { expect, test } from "vitest";
import { changesBetween } from "../../web/src/state/changes.js";
import { applyDelta, deltaBetween } from "../../web/src/worker/delta.js";

const fool = await createToolchain();

const source = `class Cell { int value; void set(int to) { value = to; } }
int main() {
  Cell kept = new Cell();
  Cell other = new Cell();
  other.set(5);
  other = null;
  other = new Cell();
  return 0;
}`;

function snapshots() {
  const session = fool.debug(source, { language: "minijava" });
  const all = [session.snapshot()];
  while (all.at(-1)?.status === "running") {
    session.step("into");
    all.push(session.snapshot());
  }
  session.dispose();
  return all;
}

test("deltas rebuild every step's objects, forwards and backwards", () => {
  const heaps = snapshots().map(({ heap }) => heap.objects);
  let sent = heaps[0] ?? [];
  let received = sent;
  for (const objects of [...heaps, ...heaps.toReversed()]) {
    received = applyDelta(received, structuredClone(deltaBetween(sent, objects)));
    sent = objects;
    expect(received).toEqual(objects);
  }
});

test("only the object that a step wrote is sent, and only its word is marked", () => {
  const all = snapshots();
  const index = all.findIndex(({ heap }) => heap.objects[1]?.words[0]?.raw === 5);
  const [before, after] = all.slice(index - 1);
  if (!before || !after) throw new Error("the field was never written");
  const [kept, other] = after.heap.objects;

  const delta = deltaBetween(before.heap.objects, after.heap.objects);
  expect(delta).toEqual([kept?.address, other]);
  const objects = applyDelta(before.heap.objects, delta);
  expect(objects[0]).toBe(before.heap.objects[0]);
  const { words } = changesBetween(before, { ...after, heap: { ...after.heap, objects } });
  expect([...words].filter((address) => address < after.registers.hp)).toEqual([
    other?.words[0]?.address,
  ]);
});
