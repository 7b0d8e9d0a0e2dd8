import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { expect, Playground, test } from "./playground.js";

test("the handout's playgrounds start as their attributes say, and keep to themselves", async ({
  app: { page },
}) => {
  await page.goto("/docs/handout.html");
  await page.addStyleTag({
    content: "body { text-transform: uppercase } button { display: none }",
  });
  const links = new Playground(page.locator("#links"));
  await expect(links.stepField).toHaveValue("50");
  await expect(links.frames.last()).toHaveAccessibleName("down");
  await expect(links.heap).toBeHidden();
  await expect(links.editor).toHaveCSS("text-transform", "none");
  await expect(page.getByRole("heading", { level: 1 })).toHaveCSS("font-size", "36px");

  const cycle = new Playground(page.locator("#cycle"));
  await page.locator("#cycle").scrollIntoViewIfNeeded();
  await cycle.editor.press("Control+Enter");
  await expect(cycle.status).toContainText("leaked");
  await expect(links.stepField).toHaveValue("50");

  await links.editor.fill("print(1);");
  await links.button("Reset").click();
  await expect(links.editor).toContainText("fun times");
  await expect(links.stepField).toHaveValue("50");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("an element follows its attributes, and ends its worker when it is removed", async ({
  app: { page },
}) => {
  await page.goto("/docs/handout.html");
  await page.evaluate(() => {
    document.body.innerHTML =
      '<fool-playground source="print(5);" memory="none"></fool-playground>';
  });
  const element = page.locator("fool-playground");
  const playground = new Playground(element);
  await expect(element.getByRole("alert")).toContainText("memory setting “none” was ignored");
  await playground.button("Run").click();
  await playground.expectOutput(5);

  await element.evaluate((host) => host.setAttribute("src", "missing.fool"));
  await expect(element.getByRole("alert").first()).toContainText(
    "missing.fool could not be loaded",
  );
  await element.evaluate((host) => host.remove());
  await expect.poll(() => page.workers().length).toBe(0);
});

test("the iframe mode has no header, and leads to the full page", async ({ app: { page } }) => {
  await page.goto("/docs/handout.html");
  await page.locator("iframe").scrollIntoViewIfNeeded();
  const framed = new Playground(page.frameLocator("iframe"));
  await framed.button("Run").click();
  await framed.expectOutput(42);
  await expect(framed.button("Examples")).toBeHidden();
  await expect(framed.stack).toBeHidden();

  const opened = page.context().waitForEvent("page");
  await framed.button("Open in the full playground").click();
  const full = new Playground(await opened);
  await full.expectOutput(42);
  await expect(full.stack).toBeVisible();
});

test("the HTML in the manual works as printed", async ({ app: { page } }) => {
  const manual = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  const html = [...manual.matchAll(/```html\n([^`]*)```/g)]
    .map(([, block]) => block)
    .join("")
    .replace("node_modules/fool-toolchain/", "/")
    .replace('"playground/', '"/web/dist/');
  await page.route("**/notes.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<!doctype html>${html}` }),
  );
  await page.goto("/notes.html");
  const element = new Playground(page.locator("fool-playground"));
  await expect(element.frames.last()).toHaveAccessibleName("twice");
  const framed = new Playground(page.frameLocator("iframe"));
  await framed.button("Run").click();
  await framed.expectOutput(42);
});

test("an element loads from another origin, under the policy that the manual gives", async ({
  page,
  baseURL,
}) => {
  const { origin } = new URL(`${baseURL}`);
  const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src ${origin}; worker-src blob: ${origin}`;
  const host = createServer((_, response) => {
    response.writeHead(200, { "Content-Type": "text/html", "Content-Security-Policy": policy });
    response.end(`<script type="module" src="${origin}/dist/playground.js"></script>
      <fool-playground source="print(6 * 7);"></fool-playground>`);
  });
  await new Promise<void>((listening) => host.listen(0, "127.0.0.1", listening));
  try {
    await page.goto(`http://127.0.0.1:${(host.address() as AddressInfo).port}/`);
    const playground = new Playground(page.locator("fool-playground"));
    await playground.button("Run").click();
    await playground.expectOutput(42);
  } finally {
    host.close();
  }
});

const reader = "int n = read(); while (n > 0) { write(read() * 2); n = n - 1; }";

test("an embed asks for input, whichever panes it shows", async ({ app: { page } }) => {
  const link = `/web/dist/#embed&code=${encodeURIComponent(reader)}&panes=stack&controls=minimal`;
  await page.goto("/docs/handout.html");
  await page.evaluate((html) => {
    document.body.innerHTML = html;
  }, `<fool-playground source="${reader}" panes="source"></fool-playground><iframe width="100%" src="${link}"></iframe>`);
  for (const root of [page.locator("fool-playground"), page.frameLocator("iframe")]) {
    const playground = new Playground(root);
    const field = root.getByLabel("Next input");
    await playground.button("Run").click();
    for (const number of ["2", "10", "11"]) {
      await expect(field).toHaveValue("");
      await expect(field).toBeFocused();
      await expect(field).toBeInViewport({ ratio: 1 });
      await page.keyboard.type(`${number}\n`);
    }
    await expect(playground.status).toContainText("Finished");
    await expect(root.getByText("The input is")).toHaveText("The input is 2 10 11.");
    await playground.button("Start again with other input").click();
    await playground.button("Run").click();
    await expect(field).toBeFocused();
  }
});

test.describe("in a reveal.js deck", () => {
  const deck = `<!doctype html>
    <link rel="stylesheet" href="/node_modules/reveal.js/dist/reveal.css">
    <div class="reveal"><div class="slides">
      <section><h1>First</h1><fool-playground source="write(1); write(2); write(3);" panes="source stack output"></fool-playground></section>
      <section><h1>Second</h1></section>
    </div></div>
    <script type="module" src="/dist/playground.js"></script>
    <script src="/node_modules/reveal.js/dist/reveal.js"></script>
    <script>Reveal.initialize({ transition: "none" });</script>`;
  const undisturbed = { indexh: 0, paused: false, overview: false };
  const stateOf = (page: Page) => page.evaluate("Reveal.getState()");

  test.beforeEach(async ({ app: { page } }) => {
    await page.route("**/deck.html", (route) =>
      route.fulfill({ contentType: "text/html", body: deck }),
    );
    await page.goto("/deck.html");
    await expect(page.getByRole("status")).toContainText("Next");
  });

  test("keys typed in the element stay there, and others turn the slides", async ({ page }) => {
    const playground = new Playground(page.locator("fool-playground"));
    const text = "let var job:int = 1; in print(job); /* on f. b? */";
    await playground.editor.click();
    await page.keyboard.press("Control+a");
    await page.keyboard.type(text);
    for (const key of ["Home", "ArrowRight", "PageDown", "Escape"]) await page.keyboard.press(key);
    await expect(playground.editor).toHaveText(text);
    expect(await stateOf(page)).toMatchObject(undisturbed);

    await page.getByRole("heading", { name: "First" }).click();
    await page.keyboard.press("ArrowRight");
    expect(await stateOf(page)).toMatchObject({ indexh: 1 });
  });

  test("shortcuts work after a click that focuses nothing, as in Safari", async ({ page }) => {
    const playground = new Playground(page.locator("fool-playground"));
    await page.evaluate(() =>
      addEventListener("mousedown", (event) => {
        if ((event.composedPath()[0] as Element).closest("button")) event.preventDefault();
      }),
    );
    await playground.moveBy("Step");
    await playground.moveBy(() => page.keyboard.press("ArrowRight"));

    // This button goes away when it is pressed.
    await playground.editor.fill("print(1 + 2);");
    await playground.button("Reset").focus();
    await page.keyboard.press("Enter");
    await expect(playground.stepField).toHaveValue("0");
    await expect(page.locator("fool-playground")).toBeFocused();
    await playground.moveBy(() => page.keyboard.press("ArrowRight"));
    expect(await stateOf(page)).toMatchObject(undisturbed);
  });
});
