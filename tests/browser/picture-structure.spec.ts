import type { Locator } from "@playwright/test";
import { expect, type Playground, test } from "./playground.js";
import { list } from "./programs.js";

const atEnd = "&step=99999";

/** A search tree of the keys 1 to 5, whose 4 has only a right child. */
const tree = `let class Fork (key:int, low:Fork, high:Fork) { }
  var root:Fork = new Fork(3, new Fork(1, null, new Fork(2, null, null)),
                              new Fork(4, null, new Fork(5, null, null)));
in 0;`;

/** It leaves 1 2 3 as garbage, and 3 2 1 in `turned`. */
const reversal = `let
  class Link (key:int, rest:Link) {
    fun onto:Link (done:Link)
      if rest == null then { new Link(key, done) } else { rest.onto(new Link(key, done)) };
  }
  fun turn:Link (l:Link) l.onto(null);
  var turned:Link = turn(new Link(1, new Link(2, new Link(3, null))));
in 0;`;

const keyed = (app: Playground, key: number) => app.objects.filter({ hasText: `key ${key}` });

async function placeOf(element: Locator) {
  await expect.poll(() => element.evaluate(() => document.getAnimations().length)).toBe(0);
  const box = await element.boundingBox();
  if (!box) throw new Error("it is not drawn");
  return box;
}

/** The keys of the objects, row by row and from left to right. */
const rowsOf = (objects: Locator) => () =>
  objects.evaluateAll((boxes) => {
    const rows = new Map<number, string>();
    const left = (box: Element) => box.getBoundingClientRect().x;
    for (const box of boxes.toSorted((a, b) => left(a) - left(b))) {
      const { y } = box.getBoundingClientRect();
      rows.set(y, (rows.get(y) ?? "") + /key (\d)/.exec(box.textContent ?? "")?.[1]);
    }
    return [...rows].sort(([a], [b]) => a - b).map(([, keys]) => keys);
  });

test("a tree is drawn as one: on the page, when presented and in an embed", async ({
  app,
  page,
}) => {
  const expectWholeTree = async () => {
    await expect.poll(rowsOf(app.objects)).toEqual(["3", "14", "25"]);
    for (const object of await app.objects.all())
      await expect(object).toBeInViewport({ ratio: 0.99 });
  };
  await app.open(tree, atEnd);
  await expectWholeTree();
  expect((await placeOf(keyed(app, 5))).x).toBeGreaterThan((await placeOf(keyed(app, 4))).x);
  await expect(app.heap.locator(".caption")).toHaveText("root");

  await page.setViewportSize({ width: 1280, height: 720 });
  await app.button("Present").click();
  await expectWholeTree();

  await page.setViewportSize({ width: 760, height: 1000 });
  await app.open(tree, `${atEnd}&embed&panes=source,stack,heap`);
  await expectWholeTree();
});

test("a list reads from its head, over garbage that can be hidden", async ({ app }) => {
  await app.open(reversal, atEnd);
  await expect.poll(rowsOf(app.objects)).toEqual(["321", "123"]);
  await expect(app.objects.filter({ hasText: "garbage" })).toHaveCount(3);
  await app.heap.getByRole("switch", { name: "Garbage" }).uncheck();
  await expect.poll(rowsOf(app.objects)).toEqual(["321"]);
  await app.button("Address").click();
  await expect.poll(async () => (await rowsOf(app.objects)()).join("")).toBe("123");
});

test("a box moves only when the structure changes, and then glides", async ({ app, page }) => {
  await app.open(`class Node { int key; Node next; Node(int k, Node n) { key = k; next = n; }
  Node bump() { key = key + 0; return next; } }
int main() {
  Node head = new Node(1, new Node(2, null));
  Node at = head;
  while (at != null) at = at.bump();
  head = new Node(0, head);
  return 0;
}`);
  await app.runTo(5);
  const before = await placeOf(keyed(app, 2));
  while (!(await app.status.textContent())?.includes("Makes")) {
    await app.moveBy("Step");
    expect(await keyed(app, 2).boundingBox()).toEqual(before);
  }

  // Each glide is held at its start.
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...parameters) {
      const glide = animate.apply(this, parameters);
      glide.pause();
      return glide;
    };
  });
  await app.toggleBreakpoint(8);
  await page.waitForTimeout(200);
  await app.moveBy("Run");
  await expect(app.objects).toHaveCount(3);
  expect(await keyed(app, 2).boundingBox()).toEqual(before);
  await page.evaluate(() => {
    for (const glide of document.getAnimations()) glide.finish();
  });
  expect((await placeOf(keyed(app, 2))).x).toBeGreaterThan(before.x + before.width);
});

test("the heap zooms, pans and fits", async ({ app, page }) => {
  await app.open(list(40));
  await app.runTo(9);
  const [tail, head] = [
    app.objects.filter({ hasText: "value 0" }),
    app.objects.filter({ hasText: "value 39" }),
  ];
  await expect(tail).not.toBeInViewport();
  const natural = await placeOf(head);

  await app.button("Fit").click();
  await expect(tail).toBeInViewport({ ratio: 0.99 });
  await expect(head).toBeInViewport({ ratio: 0.99 });
  await app.button("Fit").click();
  await app.button("Zoom in").click();
  await expect.poll(async () => (await placeOf(head)).width).toBeCloseTo(1.25 * natural.width);

  const pane = await placeOf(app.heap);
  const before = await placeOf(head);
  await page.mouse.move(pane.x + 200, pane.y + 300);
  await page.mouse.down();
  await page.mouse.move(pane.x + 180, pane.y + 200, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await placeOf(head)).y).toBeCloseTo(before.y - 100, -0.5);
  await expect(app.button("Watch")).toBeHidden();

  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 100);
  await expect.poll(async () => (await placeOf(head)).width).toBeLessThan(before.width);
});

test("a click on a reference brings its object into view, from any page", async ({ app }) => {
  await app.open(
    list(300).replace("int i = 0;", "head = new Node(-1, null); Node end = head; int i = 0;"),
  );
  await app.runTo(9);
  await app.variable("head").click();
  await expect(app.objects.filter({ hasText: "value 299" })).toBeInViewport({ ratio: 0.99 });
  await app.variable("end").click();
  const end = app.objects.filter({ hasText: "value -1" });
  await expect(end).toBeInViewport({ ratio: 0.99 });
  await expect(end).toHaveClass(/pointed/);
});

test("long names are written out where there is room", async ({ app }) => {
  await app.open(
    "let class BalancedSearchTreeNode (numberOfDescendants:int) { } in new BalancedSearchTreeNode(2147483647);",
    atEnd,
  );
  for (const order of ["Structure", "Address"]) {
    await app.button(order).click();
    await expect(app.objects).toHaveCount(1);
    await expect(app.objects).toContainText("numberOfDescendants 2147483647");
    await expect(app.objects.locator(".unseen")).toHaveCount(0);
  }
});
