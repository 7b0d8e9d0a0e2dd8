import { expect, test } from "./playground.js";
import { calls, endless } from "./programs.js";

test("the first screen has all five regions, and a picture in them", async ({ app, page }) => {
  await app.visit();
  for (const region of [app.source, app.assembly, app.stack, app.heap, app.output]) {
    await expect(region).toBeInViewport({ ratio: 1 });
  }
  for (const name of ["Run", "Stop", "Step back"]) {
    await expect(page.getByRole("button", { name })).toHaveCount(1);
  }
  await expect(app.frames.nth(1)).toBeVisible();
  await expect(app.objects.nth(2)).toBeVisible();
  await app.button("Run").click();
  await app.expectOutput(1, 2, 3);
});

test("every example runs from the gallery, without its test comments", async ({ app, page }) => {
  await app.visit();
  await app.button("Examples").click();
  const cards = page.getByRole("dialog").getByRole("listitem");
  const titles = await cards.locator("strong").allTextContents();
  expect(titles.length).toBeGreaterThanOrEqual(17);
  await page.keyboard.press("Escape");
  for (const [index, title] of titles.entries()) {
    await app.button("Examples").click();
    await cards.nth(index).click();
    await expect(app.editor).toContainText(title);
    await expect(app.editor).not.toContainText("expect output");
    await page.keyboard.press("Control+Enter");
    await expect(app.status).toContainText(page.url().includes("-bugs/") ? "Fault" : "Finished");
  }
});

test("Run shows output and the result, and runs again from the end", async ({ app }) => {
  await app.open(calls);
  await app.moveBy("Run");
  await app.expectOutput(9, 25);
  await expect(app.output).toContainText("Result: 7");
  await app.toggleBreakpoint(8);
  await app.moveBy("Run");
  await app.expectOutput(9);
});

test("Stop ends a loop that prints, whose output stays bounded", async ({ app, page }) => {
  await app.open(endless);
  await app.button("Run").click();
  await expect(app.status).toContainText("Running");
  await expect(app.output).toContainText(/\d,\d{3},\d{3} earlier lines not shown/);
  const seen = await app.step();
  await expect.poll(() => app.step()).toBeGreaterThan(seen);
  await expect(app.variable("i")).toBeVisible();

  await app.button("Stop").click();
  await expect(app.status).toContainText("Next");
  expect((await app.output.locator("pre").innerText()).split("\n")).toHaveLength(1000);
  await app.moveBy("Step back");
  await app.button("Run").click();
  await expect(app.status).toContainText("Running");
  await page.keyboard.press("Escape");
  await expect(app.status).toContainText("Next");
});

test("Play animates until it is paused, and rests at a breakpoint", async ({ app, page }) => {
  await app.open(endless);
  await page.getByLabel("Speed").selectOption("60");
  await app.button("Play").click();
  await expect(app.output).toContainText("2");
  await app.button("Pause").click();
  await expect(app.button("Stop")).toBeDisabled();

  await app.open(calls);
  await app.toggleBreakpoint(8);
  await app.button("Play").click();
  await expect(app.status).toContainText("Breakpoint");
  await expect(app.button("Play")).toBeVisible();
  await app.expectOutput(9);
});

test("read() takes the input box's integers, and gives them back on the way back", async ({
  app,
}) => {
  await app.open("int main() { write(read() - read()); return 0; }");
  const input = app.output.getByLabel("Input");
  await input.fill("50 x");
  await expect(app.output).toContainText("“x” is not a 32-bit integer");
  await app.button("Run").click();
  await expect(app.source).toContainText("no-input");
  await input.fill("50 8");
  await app.button("Run").click();
  await app.expectOutput(42);
  await expect(app.output).toContainText("2 of 2 read");
  await app.moveBy("Restart");
  await expect(app.output).toContainText("0 of 2 read");
});

test("a program that has no input left asks for it, and goes on as it was going", async ({
  app,
  page,
}) => {
  const field = page.getByLabel("Next input");
  const answer = async (text: string) => {
    await expect(field).toBeFocused();
    await field.fill(text);
    await page.keyboard.press("Enter");
  };
  await app.open("write(1);\nint a = read();\nwrite(a);\nwrite(read());\nwrite(3);");
  await app.toggleBreakpoint(4);
  await app.toggleBreakpoint(1);
  await app.moveBy("Run");
  await app.moveBy("Step");
  await answer("five");
  await expect(page.getByText("Type a whole number")).toBeVisible();
  await answer("-5");
  await expect(app.variable("a")).toContainText(/[-−]5/);
  await expect(app.button("Step")).toBeFocused();
  await app.expectOutput(1);

  await app.button("Run").click();
  await answer("2");
  await expect(app.status).toContainText("Breakpoint");
  await app.button("Run").click();
  await app.expectOutput(1, -5, 2, 3);
  await expect(app.output.getByLabel("Input")).toHaveValue("-5 2");
  await expect(field).toBeHidden();
});

test("a fault is marked with its calls, and can be stepped back from", async ({ app }) => {
  await app.open("let int f(int n)\n  1 / n;\nin print(f(0));", "&lang=fool17");
  await app.moveBy("Run");
  await expect(app.status).toContainText("Fault");
  await expect(app.source.locator(".cm-lintRange-error")).toContainText("/");
  await expect(app.source.getByRole("list", { name: "Problems" })).toContainText("in f");
  await app.moveBy("Step back");
  await expect(app.status).toContainText("Next");
  await expect(app.source.getByRole("list", { name: "Problems" })).toBeHidden();
});

test("the sanitizer is on for assembly, off for source, and can be switched", async ({
  app,
  page,
}) => {
  const sanitizer = page.getByRole("switch", { name: "Sanitizer" });
  await app.open(calls);
  await expect(sanitizer).not.toBeChecked();
  await app.open("push 1 push 50 lw add print halt");
  await expect(sanitizer).toBeChecked();
  await app.button("Run").click();
  await expect(app.status).toContainText("Fault");
  await sanitizer.uncheck();
  await app.button("Run").click();
  await app.expectOutput(1);
});

test("a crashed worker gets a message, and costs neither the source nor the next run", async ({
  app,
  page,
}) => {
  await app.open(endless);
  await app.button("Run").click();
  await expect(app.status).toContainText("Running");
  await page.workers()[0]?.evaluate(() => {
    setTimeout(() => {
      throw new Error("out of luck");
    });
  });
  await expect(page.getByRole("alert")).toContainText(/crashed.*out of luck/);
  await expect(app.button("Stop")).toBeDisabled();
  await expect(app.editor).toContainText("while (true)");
  await app.button("Run").click();
  await expect(app.output).toContainText("earlier lines");
});
