import type { Locator } from "@playwright/test";
import { expect, type PlaygroundPage, test } from "./playground.js";
import { endless } from "./programs.js";

/** It copies a list of six nodes, which is wider than the heap's pane. */
const copying = `let
  class Link (key:int, rest:Link) {
    fun copy:Link () if rest == null then { new Link(key, null) } else { new Link(key, rest.copy()) };
  }
  var six:Link = new Link(1, new Link(2, new Link(3, new Link(4, new Link(5, new Link(6, null))))));
  var again:Link = six.copy();
in 0;`;

async function present(app: PlaygroundPage, source: string): Promise<void> {
  await app.page.setViewportSize({ width: 1280, height: 720 });
  await app.open(source);
  await app.button("Present").click();
}

const heightOf = async (part: Locator) => (await part.first().boundingBox())?.height ?? 0;

test("the presented heap is nearly as large as the stack, and shows each new object", async ({
  app,
  page,
}) => {
  await present(app, copying);
  const made = app.heap.locator(".object.new");
  let seen = 0;
  while ((await app.objects.count()) < 12) {
    await app.moveBy(() => page.keyboard.press("PageDown"));
    if ((await made.count()) !== 1) continue;
    await expect(made).toBeInViewport({ ratio: 0.95 });
    seen++;
  }
  expect(seen).toBeGreaterThanOrEqual(6);
  const inStack = await heightOf(app.stack.locator(".value"));
  expect(await heightOf(app.objects.locator(".value"))).toBeGreaterThan(0.85 * inStack);
});

test("Escape during Play only stops", async ({ app, page }) => {
  await present(app, endless);
  await page.keyboard.press("6");
  await page.keyboard.press("F5");
  await expect(app.stepField).not.toHaveValue("0");
  await page.keyboard.press("Escape");
  await expect(app.button("Play")).toBeVisible();
  await expect(page.getByLabel("Panes shown")).toHaveValue("picture");
});

test("after a click in the source, a remote's keys type nothing", async ({ app, page }) => {
  await present(app, endless);
  await app.editor.getByText("return").click();
  for (const key of [".", "b"]) {
    await page.keyboard.press(key);
    await expect(app.button("Show the screen")).toBeVisible();
    await page.keyboard.press(key);
  }
  for (const key of ["Space", "ArrowDown", "ArrowRight"])
    await app.moveBy(() => page.keyboard.press(key));
  await expect(app.editor).toHaveText(endless.replaceAll("\n", ""));

  // Once the teacher types, the keys are the editor's again.
  await page.keyboard.press("End");
  await page.keyboard.type("// a.b");
  await expect(app.editor).toContainText("return 0;// a.b");
});
