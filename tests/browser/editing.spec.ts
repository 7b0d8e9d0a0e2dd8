import { expect, test } from "./playground.js";
import { calls, shapes } from "./programs.js";

test("errors are marked as you type, at the right column, with help and an explanation", async ({
  app,
  page,
}) => {
  await app.open("", "&lang=fool17");
  await app.editor.fill("let int total = 1;\nin /* é😀😀 */ print(totl);");
  const underline = app.source.locator(".cm-lintRange-error");
  await expect(underline).toHaveText("totl");
  await expect(app.source.getByRole("list", { name: "Problems" })).toContainText(
    /2:20.*totl.*total/,
  );
  await app.button("Run").click();
  await expect(app.output).toContainText("has errors");

  await app.button("Explain undeclared-name").click();
  await expect(page.getByRole("dialog")).toContainText(/wrong.*corrected/s);
  await page.keyboard.press("Escape");
  await app.button("2:20").click();
  await page.keyboard.type("total");
  await expect(underline).toBeHidden();
  await expect(app.assembly).toContainText("print");
});

test("the detected language is shown, can be overridden, and decides the highlighting", async ({
  app,
  page,
}) => {
  const language = page.getByLabel("Language");
  const keywords = app.editor.locator(".token-keyword");
  await app.open(shapes);
  await expect(language.locator("option:checked")).toHaveText("fool17 (detected)");
  await expect(keywords.getByText("implements")).toBeVisible();
  await language.selectOption("fool18");
  await expect(app.status).toContainText("error");
  await expect(keywords.getByText("implements")).toBeHidden();

  await language.selectOption("auto");
  await app.editor.fill("push 1 print halt");
  await expect(language.locator("option:checked")).toHaveText("svm (detected)");
  await expect(keywords).toHaveText(["push", "print", "halt"]);
});

test("an edit in mid-run marks the picture as older, until the next run", async ({ app }) => {
  await app.open(calls);
  await app.runTo(3);
  await app.editor.fill("print(99);");
  await expect(app.status).toContainText("The picture is of older source");
  await expect(app.frames.last()).toHaveAccessibleName("square");
  await expect(app.source.locator(".next-line")).toBeHidden();
  await app.button("Update").click();
  await expect(app.assembly).toContainText("push 99");
});

test("source and assembly are linked both ways, and a name tells its type", async ({
  app,
  page,
}) => {
  await app.open("let int answer = 6 * 7;\nin print(answer);", "&lang=fool17");
  await app.assembly.getByRole("option", { name: "mult" }).hover();
  await expect
    .poll(async () => (await app.editor.locator(".pointed-range").allTextContents()).join(""))
    .toBe("6 * 7");
  await app.editor.getByText("7", { exact: true }).hover();
  await expect(app.assembly.locator(".pointed")).toHaveText([/push 7/]);

  const colours = (selector: string) =>
    page
      .locator(selector)
      .evaluateAll((all) =>
        [...new Set(all.map((one) => getComputedStyle(one).getPropertyValue("--tint")))].filter(
          Boolean,
        ),
      );
  expect(await colours(".tint-gutter > div")).toHaveLength(2);
  expect(await colours(".row")).toEqual(await colours(".tint-gutter > div"));

  const line = app.editor.locator(".cm-line").last();
  await line.hover({ position: { x: 100, y: 9 } });
  await expect(page.getByRole("tooltip")).toContainText("answer: int");
});

test("tabs show each phase, linked to the source", async ({ app }) => {
  const show = (name: string) => app.assembly.getByRole("tab", { name }).click();
  const rows = app.assembly.getByRole("treeitem");
  await app.open(shapes, "&lang=fool17");
  await show("Tokens");
  await expect(rows.first()).toHaveText(/class\s+keyword/);
  await rows.nth(1).hover();
  await expect(app.editor.locator(".pointed-range")).toHaveText("Shape");

  await show("AST");
  await expect(rows.nth(1)).toHaveAttribute("aria-level", "2");
  await rows.first().click();
  await app.assembly.getByRole("tree").press("ArrowLeft");
  await expect(rows).toHaveCount(1);

  await show("Scopes");
  await expect(app.assembly).toContainText("nesting level 1");
  await expect(app.assembly).toContainText(/shape\s+Shape\s+local · offset -?\d/);
  await show("Classes");
  await expect(rows).toContainText([
    /Square extends Shape/,
    /size.*offset 1/,
    /sides.*overridden/,
    /corners.*from Shape/,
  ]);
});

test("typing replaces a selection that reaches beyond the screen", async ({ app, page }) => {
  await app.open(`${"/* far */\n".repeat(500)}print(1);`);
  await app.editor.press("Control+a");
  await page.keyboard.type("print(2);");
  await expect(app.editor).toHaveText("print(2);");
  await app.editor.fill("print(3);");
  await expect(app.editor).toHaveText("print(3);");
});

test("a long listing is virtual, and follows the machine", async ({ app }) => {
  await app.open("");
  await app.page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "long.asm"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    `${"push 1 pop\n".repeat(30_000)}halt`,
  );
  await expect(app.assembly).toContainText("10,001 more lines not shown");
  await app.seek(40_000);
  await expect(app.assembly.locator('[aria-current="true"]')).toBeInViewport();
  expect(await app.assembly.getByRole("option").count()).toBeLessThan(100);
});

test("the references open inside the page", async ({ app, page }) => {
  await app.visit();
  await app.button("Reference").click();
  const article = page.getByRole("article");
  await expect(article.getByRole("table").first()).toBeVisible();
  await article.getByRole("link", { name: "minijava" }).first().click();
  await expect(article.getByRole("heading", { level: 1 })).toContainText("minijava");
  await app.button("Instructions").click();
  await expect(article).toContainText("bleq");
});

test("a return marks the whole of the name that ends its function", async ({ app }) => {
  await app.open("let int same(int value) value;\nin print(same(1));", "&lang=fool17");
  while (!/srv|Returns/.test(await app.status.innerText())) await app.moveBy("Step");
  await expect(app.source.locator(".next-range")).toHaveText("value");
});

test("a long line wraps to the right of its own indentation", async ({ app }) => {
  await app.open(`${" ".repeat(12)}print(${"1 + ".repeat(40)}1);`);
  const lefts = await app.source
    .locator(".cm-line span")
    .evaluateAll((tokens) => tokens.map((token) => token.getBoundingClientRect().left));
  expect(Math.min(...lefts)).toBe(lefts[0]);
});

test("the editor follows a step within a line that is taller than itself", async ({ app }) => {
  const padding = `/* ${"padding ".repeat(400)}*/`;
  const functions = `int first() 1; ${padding} int second() first(); ${padding}`;
  await app.open(`let ${functions}${"\n".repeat(200)}in print(second());`, "&lang=fool17");
  for (const name of ["second", "first"]) {
    while (!(await app.frames.last().textContent())?.startsWith(name)) await app.moveBy("Step");
    await expect(app.source.locator(".next-range")).toHaveText(name);
    await expect(app.source.locator(".next-range")).toBeInViewport({ ratio: 1 });
  }
});

test("Undo and Redo put breakpoints back on their lines", async ({ app, page }) => {
  const breakpoints = app.source.locator(".cm-lineNumbers .has-breakpoint");
  await app.open(calls);
  for (const line of [2, 7, 9]) await app.toggleBreakpoint(line);
  await app.editor.press("Control+a");
  await page.keyboard.type("1\n2\n3");
  await expect(breakpoints).toHaveCount(1);
  while (!(await app.editor.textContent())?.includes("square"))
    await page.keyboard.press("Control+z");
  await expect(breakpoints).toHaveText(["2", "7", "9"]);

  // A breakpoint that is set or cleared after an edit is not part of that edit.
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Control+Shift+K");
  await app.toggleBreakpoint(8);
  await app.toggleBreakpoint(2);
  await app.editor.press("Control+z");
  await expect(breakpoints).toHaveText(["2", "3", "7"]);
  await page.keyboard.press("Control+y");
  await expect(breakpoints).toHaveText(["1", "2", "6"]);
});

test("Tab passes through the editor, and indents only for someone who edits", async ({
  app,
  page,
}) => {
  const text = () => app.editor.textContent();
  await app.open("print(1);");
  await page.getByRole("switch", { name: "Sanitizer" }).focus();
  for (const key of ["Tab", "Shift+Tab"]) {
    await page.keyboard.press(key);
    await expect(app.editor).toBeFocused();
    await page.keyboard.press(key);
    await expect(app.editor).not.toBeFocused();
  }
  expect(await text()).toBe("print(1);");

  await app.editor.click();
  await page.keyboard.press("Tab");
  expect(await text()).toBe("  print(1);");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(app.editor).not.toBeFocused();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Shift+Tab");
  expect(await text()).toBe("  print(1);");
});

test("a program of another language gets an offer to switch, but a mere mistake gets none", async ({
  app,
  page,
}) => {
  const offer = app.button("Switch to minijava");
  await app.open("print(1);", "&lang=lcmc");
  await app.editor.fill(calls.replace("return 7;", "return 7"));
  await expect(offer).toBeVisible();
  await app.editor.fill("print(x);");
  await expect(app.source).toContainText("undeclared-name");
  await expect(page.getByRole("alert")).toBeHidden();

  await app.editor.fill(calls);
  await offer.click();
  await expect(offer).toBeHidden();
  await app.button("Run").click();
  await app.expectOutput(9, 25);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("no field has text so small that iOS would zoom in", async ({ app, page }) => {
    const sizes = () =>
      page
        .locator("input, select, textarea, [contenteditable]")
        .evaluateAll((all) => [...new Set(all.map((one) => getComputedStyle(one).fontSize))]);
    await app.open("write(read());");
    await app.button("Run").click();
    await expect(page.getByLabel("Next input")).toBeInViewport();
    await app.button("Menu").click();
    await app.button("Check my compiler").click();
    await expect(page.getByLabel("Your source")).toBeVisible();
    expect(await sizes()).toEqual(["16px"]);
    await page.setViewportSize({ width: 844, height: 390 });
    expect(await sizes()).toEqual(["16px"]);
  });
});
