/** The one rule for the view: it follows what a step changes, and otherwise stays where it is. */

import type { Locator } from "@playwright/test";
import { expect, type PlaygroundPage, test } from "./playground.js";
import { calls, list } from "./programs.js";

const phone = { width: 390, height: 664 };
const laptop = { width: 1366, height: 650 };

const countdown = (from: number) => `int down(int n) {
  if (n == 0)
    write(n);
  else down(n - 1);
  return 0;
}
int main() { int outermost = 5; return down(${from}); }`;

/** It drops 480 cells and then keeps the others, so that the first collection comes after both. */
const wasteful = `// fool: lang=appel memory=2000
class Main { public static void main(String[] args) { System.out.println(new Maker().fill()); } }
class Cell { Cell rest; public Cell link(Cell other) { rest = other; return this; } }
class Maker {
  public int fill() {
    Cell kept; int count;
    count = 0;
    while (count < 900) {
      if (count < 481) kept = new Cell(); else kept = new Cell().link(kept);
      count = count + 1;
    }
    return count;
  }
}`;

const scrollTopOf = (pane: Locator) => pane.evaluate((element) => element.scrollTop);

/** Scrolls as a reader would, and lets the page react. */
async function scroll(pane: Locator, share: number): Promise<number> {
  await settle(pane);
  await pane.evaluate((element, share) => element.scrollTo(0, element.scrollHeight * share), share);
  await settle(pane);
  return scrollTopOf(pane);
}

/** A far jump of the heap waits for a pause in the steps, so this waits longer than that. */
async function settle(pane: Locator): Promise<void> {
  await pane.page().waitForTimeout(300);
  await pane.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

const node = (app: PlaygroundPage, value: number) =>
  app.objects.filter({ hasText: `value ${value}next` });

test("the heap stays where the reader put it, until a step changes it", async ({ app, page }) => {
  const heap = app.heap.getByRole("listbox");
  await app.open(list(120));
  await app.runTo(10);
  await app.toggleBreakpoint(10);
  const built = await app.step();
  const place = await scroll(heap, 0.45);
  await expect(node(app, 62)).toBeInViewport();

  for (const action of [
    () => app.moveBy("Step"),
    () => app.moveBy(() => page.getByRole("slider").fill(`${built + 5000}`)),
    () => app.variable("i").click(),
    () => page.setViewportSize({ width: 1440, height: 800 }),
  ]) {
    await action();
    await settle(heap);
    expect(await scrollTopOf(heap)).toBe(place);
  }
  // In a wider pane the list has fewer rows, and the same nodes stay in sight.
  await page.setViewportSize({ width: 2300, height: 800 });
  await settle(heap);
  await expect(node(app, 62)).toBeInViewport();

  await app.seek(built - 200);
  await expect(node(app, 62)).not.toBeInViewport();
});

test("the stack stays on an older frame, until a step brings the running one back", async ({
  app,
  page,
}) => {
  const stack = app.stack.getByRole("listbox");
  await app.open(countdown(20));
  await app.runTo(3);
  await scroll(stack, 0);
  await app.stack.getByRole("option", { name: "outermost" }).click();
  await expect(app.button("Watch")).toBeVisible();
  await page.setViewportSize(laptop);
  await settle(stack);
  expect(await scrollTopOf(stack)).toBe(0);
  await app.moveBy("Step");
  await expect(app.stack.locator(".running")).toBeInViewport({ ratio: 0.9 });

  await app.open(countdown(100));
  await app.runTo(3);
  await app.button("Older frames").click();
  await expect(app.stack.locator(".running")).toHaveCount(0);
  await app.moveBy("Step");
  await expect(app.stack.locator(".running")).toBeInViewport({ ratio: 0.9 });
});

test("the source and the listing keep their places in a resized window", async ({ app, page }) => {
  await app.open(`${"\n".repeat(80)}${calls}`);
  await app.moveBy("Step");
  const [source, listing] = [app.source.locator(".cm-scroller"), app.assembly.getByRole("listbox")];
  await expect(app.source.locator(".next-line")).toBeInViewport();
  await settle(source);
  await source.hover();
  await page.mouse.wheel(0, -9000);
  await expect.poll(() => scrollTopOf(source)).toBe(0);
  await scroll(listing, 0);
  await page.setViewportSize({ width: 1440, height: 780 });
  await settle(source);
  expect([await scrollTopOf(source), await scrollTopOf(listing)]).toEqual([0, 0]);
});

test("beyond 200 objects, the picture holds those in use, and calls only new ones new", async ({
  app,
}) => {
  await app.open(`class Node { int value; Node next;
  Node(int v, Node n) { value = v; next = n; } Node rest() { return next; } }
int main() {
  Node at = null; int i = 0;
  while (i < 500) { at = new Node(i, at); i = i + 1; }
  Node head = at;
  while (at != null)
    at = at.rest();
  return 0;
}`);
  await app.runTo(6);
  await app.toggleBreakpoint(6);
  await expect(node(app, 499)).toBeInViewport();
  await app.seek((await app.step()) + 6000);
  for (let step = 0; step < 6; step++) {
    await app.moveBy("Step");
    await expect(app.heap.locator(".object.new, .word.changed")).toHaveCount(0);
  }
  await app.runTo(8);
  const address = await app.stack
    .getByRole("option", { name: /\bat\b.*Node@/ })
    .getAttribute("data-object");
  await expect(
    app.heap.getByRole("group", { name: `Node@${address}`, exact: true }),
  ).toBeInViewport();
});

test("a large collection has its true counts, and each phase is in sight", async ({
  app,
  page,
}) => {
  await page.setViewportSize(laptop);
  await app.open(wasteful);
  await app.moveBy("See the next collection");
  await app.button("Mark").click();
  await expect(app.status).toContainText("20 objects");
  await expect(app.objects.filter({ hasText: "marked" })).toHaveCount(20);
  await expect(app.objects.filter({ hasText: "marked" }).last()).toBeInViewport();
  await app.button("Sweep").click();
  await expect(app.status).toContainText("480 objects");
  await expect(app.objects.filter({ hasText: "swept" }).first()).toBeInViewport({ ratio: 0.9 });
});

test("a finding's line comes into sight, also while the editor has the focus", async ({
  app,
  page,
}) => {
  await page.setViewportSize(laptop);
  await app.open(`${"push 1 pop\n".repeat(8)}push 5\nlw\n${"print\n".repeat(20)}halt`);
  await app.editor.press("Control+Enter");
  await expect(app.status).toContainText("Fault");
  await expect(app.source.getByRole("list", { name: "Problems" })).toBeVisible();
  await expect(app.editor.locator(".cm-line", { hasText: "lw" })).toBeInViewport({ ratio: 0.9 });
  await expect(app.assembly.locator('[aria-current="true"]')).toBeInViewport({ ratio: 0.9 });

  await page.setViewportSize(phone);
  await app.open(`${"push 1 pop\n".repeat(80)}push 5\nlw\nhalt`);
  await app.moveBy("Run");
  await expect(app.editor.locator(".cm-line", { hasText: "lw" })).toBeInViewport({ ratio: 0.9 });
});

test("on a phone, the running frame is in sight together with the source", async ({
  app,
  page,
}) => {
  for (const height of [phone.height, 560]) {
    await page.setViewportSize({ ...phone, height });
    await app.open(countdown(5));
    for (let step = 0; step < 10; step++) await app.moveBy("Step");
    await expect(app.stack.locator(".running")).toBeInViewport({ ratio: 0.95 });
    await expect(app.source).toBeInViewport({ ratio: 0.7 });
  }
});

test("on a phone, the first difference comes into sight", async ({ app, page }) => {
  await page.setViewportSize(phone);
  await app.open("print(7 - 2);", `&asm=${encodeURIComponent("push 7\npush 2\nadd\nprint\nhalt")}`);
  for (let press = 0; press < 2; press++) {
    await app.button("Go to the first difference").click();
    await expect(app.assembly.locator(".wrong")).toBeInViewport({ ratio: 0.9 });
  }
});
