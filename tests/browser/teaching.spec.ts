import type { Locator } from "@playwright/test";
import { expect, Playground, test } from "./playground.js";
import { calls } from "./programs.js";

const boxOf = async (locator: Locator) => (await locator.boundingBox()) ?? { width: 0, height: 0 };

test("a first visit starts on lcmc with few buttons, and offers three ways in", async ({
  app,
  page,
}) => {
  const welcome = page.getByRole("complementary", { name: "Welcome" });
  await app.visit();
  await expect(page.getByLabel("Language").locator("option:checked")).toContainText("lcmc");
  await expect(app.button("Back over")).toBeHidden();
  await app.button("More controls").click();
  await expect(app.button("Back over")).toHaveText("Back over");

  await app.button("Watch an example").click();
  await app.button("Pause").click();

  await app.button("Check my compiler").click();
  await expect(page.getByLabel("Install it once", { exact: true })).toHaveValue(
    /^npm install .*\/web\/dist\/fool-toolchain.tgz$/,
  );
  await expect(page.getByRole("textbox", { name: "project's folder" })).toHaveValue("fool checkup");
  await app.button("Close").click();

  await app.button("Write a program").click();
  await expect(app.editor).toBeFocused();
  await expect(welcome).toBeHidden();
  await page.goBack();
  await app.button("Hide the welcome").click();
  await app.visit();
  await expect(welcome).toBeHidden();
});

test("presenter mode has large type, fits 1280x720, and obeys a remote", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open(calls);
  await app.button("Present").click();
  await expect(app.button("Examples")).toBeHidden();
  for (const part of [app.source, app.stack, app.heap, app.output, app.button("Exit")]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  expect((await boxOf(app.editor.locator(".cm-line").first())).height).toBeGreaterThan(27);

  await app.editor.focus();
  await app.moveBy(() => page.keyboard.press("PageDown"));
  await app.moveBy(() => page.keyboard.press("PageUp"));
  await app.editor.blur();
  await page.keyboard.press("F5");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press("F5");
  await page.keyboard.press(".");
  await expect(app.button("Show the screen")).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press(".");

  const panes = [app.source, app.assembly, app.stack, app.heap, app.output];
  for (const [index, pane] of panes.entries()) {
    await page.keyboard.press(`${index + 1}`);
    await expect.poll(async () => (await boxOf(pane)).width).toBeGreaterThan(1200);
    await expect(page.getByRole("region")).toHaveCount(1);
  }
  await app.button("Show all panes").click();
  await app.button("Maximise the stack").click();
  await page.keyboard.press("Escape");
  await expect(app.source).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(app.button("Examples")).toBeVisible();
});

test("on a phone, Run brings the output into view, and a menu names the tools", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await app.open(calls);
  await expect(app.output).not.toBeInViewport();
  await app.button("Run").click();
  await expect(app.output).toBeInViewport({ ratio: 1 });
  await app.button("Menu").click();
  await expect(app.button("Share").getByText("Share")).toBeVisible();
});

test("an element fits its content unless given a height, and takes a view", async ({
  app: { page },
}) => {
  await page.setViewportSize({ width: 760, height: 900 });
  await page.goto("/docs/handout.html");
  await page.evaluate(() => {
    document.head.querySelector("style")?.remove();
    document.body.innerHTML = `<fool-playground source="print(5);" panes="source stack"
      view="simple" stride="instruction" controls="minimal"></fool-playground>`;
  });
  const element = page.locator("fool-playground");
  const playground = new Playground(element);
  await playground.moveBy("Step");
  await expect(playground.stepField).toHaveValue("1");
  await expect(playground.button("Simple")).toHaveAttribute("aria-pressed", "true");
  await expect(playground.button("Over")).toBeHidden();
  await expect(element.getByLabel("Language")).toBeHidden();
  expect((await boxOf(element)).height).toBeLessThan(400);

  await playground.editor.fill(`${"\n".repeat(20)}print(5);`);
  await expect
    .poll(async () => (await boxOf(playground.source)).height)
    .toBeGreaterThan(21 * 19 + 38);
  await page.addStyleTag({ content: "fool-playground { height: 800px }" });
  await expect.poll(async () => (await boxOf(playground.source)).height).toBeGreaterThan(650);
  expect((await boxOf(element)).height).toBe(800);
});

test("an iframe fits its content", async ({ app: { page } }) => {
  await page.goto("/docs/handout.html");
  await page.evaluate(() => {
    document.body.innerHTML = `<iframe height="560"
      src="/web/dist/#embed&code=print(5);&panes=source,output"></iframe>`;
  });
  const framed = new Playground(page.frameLocator("iframe"));
  await expect.poll(async () => (await boxOf(page.locator("iframe"))).height).toBeLessThan(300);
  await framed.editor.fill(`${"\n".repeat(20)}print(5);`);
  await expect(framed.editor.locator(".cm-line").first()).toBeInViewport();
  await expect.poll(async () => (await boxOf(page.locator("iframe"))).height).toBeGreaterThan(500);
});
