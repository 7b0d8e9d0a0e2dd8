import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "./playground.js";
import { garbage } from "./programs.js";

async function expectAccessible(page: Page, part = "html"): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include(part).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    ),
  ).toEqual([]);
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await app.visit();
    await app.moveBy("Step");
    await expectAccessible(page);

    await app.open(garbage);
    await app.moveBy("See the next collection");
    await app.button("Sweep").click();
    await app.stack.getByRole("option").last().click();
    await app.assembly.getByRole("tab", { name: "Scopes" }).click();
    await app.editor.fill("print(read);");
    await expect(app.source.getByRole("list", { name: "Problems" })).toBeVisible();
    await expectAccessible(page);
  });
}

test("axe finds nothing serious in the dialogs, or on an empty page", async ({ app, page }) => {
  await app.open("");
  await expectAccessible(page);
  await app.editor.fill("1;");
  for (const name of ["Examples", "Drafts", "Share", "Reference", "Help"]) {
    await app.button(name).click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page, "dialog");
    await app.button("Close").click();
    await expect(app.button(name)).toBeFocused();
  }
});

test("the theme follows the system until another is chosen, which is remembered", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.visit();
  await expect(app.source).toHaveCSS("background-color", "rgb(25, 27, 34)");
  await app.button("Switch to the light theme").click();
  await page.reload();
  await expect(app.source).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("panes resize by dragging and by keyboard", async ({ app, page }) => {
  await app.visit();
  const width = async () => (await app.source.boundingBox())?.width ?? 0;
  const handle = page.getByRole("separator", { name: "Width of the code" });
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(800, 400);
  await page.mouse.up();
  await expect.poll(width).toBeGreaterThan(770);
  await handle.press("ArrowLeft");
  await expect.poll(width).toBeLessThan(770);
});

test("a phone, and a projector at 200%, get every pane without sideways scrolling", async ({
  app,
  page,
}) => {
  await app.visit();
  for (const [width, height] of [
    [390, 844],
    [640, 360],
    [960, 540],
  ] as const) {
    await page.setViewportSize({ width, height });
    for (const region of [app.source, app.assembly, app.stack, app.heap, app.output]) {
      await region.scrollIntoViewIfNeeded();
      const box = await region.boundingBox();
      expect(box && box.x >= 0 && box.x + box.width <= width && box.height > 100).toBe(true);
      await expect(app.button("Step")).toBeInViewport({ ratio: 1 });
    }
    await app.moveBy("Step");
  }
});

test("the content security policy is strict", async ({ app, page }) => {
  await app.visit();
  const policy = await page
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute("content");
  expect(
    policy?.match(/'[^']*'/g)?.filter((source) => source !== "'self'" && source !== "'none'"),
  ).toEqual(["'wasm-unsafe-eval'"]);
  expect(policy?.replace("img-src 'self' blob:", "")).toMatch(/^default-src 'none'[^*:]*$/);
  await expect(app.source.locator(".cm-scroller")).toHaveCSS("display", "flex");
});

test("the first load is at most 650 KB gzipped", async ({ app, page, context }) => {
  const requested = new Set<string>();
  context.on("request", (request) => requested.add(request.url().split("/").at(-1) ?? ""));
  await app.visit();
  await page.evaluate(() => document.fonts.ready);
  const built = new URL("../../web/dist/", import.meta.url);
  const assets = readdirSync(new URL("assets", built)).filter((name) => requested.has(name));
  expect(assets.filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
  const paths = ["index.html", "service-worker.js", ...assets.map((name) => `assets/${name}`)];
  const bytes = paths.map((path) => gzipSync(readFileSync(new URL(path, built))).length);
  expect(bytes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(650_000);
});
