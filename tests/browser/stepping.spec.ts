import { expect, test } from "./playground.js";
import { calls } from "./programs.js";

test("Step back restores the picture that Step left", async ({ app }) => {
  await app.open(calls);
  const picture = async () => [await app.stack.innerText(), await app.output.innerText()];
  const pictures = [];
  for (let step = 0; step < 7; step++) {
    pictures.push(await picture());
    await app.moveBy("Step");
  }
  for (const expected of pictures.reverse()) {
    await app.moveBy("Step back");
    expect(await picture()).toEqual(expected);
  }
  await expect(app.button("Step back")).toBeDisabled();
});

test("by instruction, the listing marks each one and a sentence tells its values", async ({
  app,
  page,
}) => {
  await app.open("push 40 push 2 add print halt");
  await page.getByLabel("Stride").selectOption("instruction");
  await app.button("Step").dblclick();
  await expect(app.stepField).toHaveValue("2");
  await expect(app.assembly.locator('[aria-current="true"]')).toContainText("add");
  await expect(app.status).toContainText(/40.*2.*42/);
  await app.moveBy("Step");
  await expect(app.stack.locator(".changed")).toContainText("42");
  await expect(page.getByTitle("stack pointer")).toHaveText("sp 9999");
});

test("over and out go both ways", async ({ app }) => {
  const line = app.source.locator(".next-line");
  await app.open(calls);
  await app.runTo(7);
  await app.toggleBreakpoint(7);
  const names = new Set<string | null>();
  while (!(await line.innerText()).includes("return 7")) {
    await app.moveBy("Over");
    names.add(await app.frames.last().getAttribute("aria-label"));
  }
  await app.expectOutput(9, 25);
  while ((await app.output.innerText()).includes("9")) {
    await app.moveBy("Back over");
    names.add(await app.frames.last().getAttribute("aria-label"));
  }
  expect([...names]).toEqual(["main"]);

  await app.runTo(3);
  await app.toggleBreakpoint(3);
  const inside = await app.step();
  await app.moveBy("Out");
  await expect(app.frames.last()).toHaveAccessibleName("main");
  await app.seek(inside);
  await app.moveBy("Back out");
  await expect(app.frames.last()).toHaveAccessibleName("main");
  expect(await app.step()).toBeLessThan(inside);
});

test("a line's breakpoint holds in both directions, and follows its line", async ({
  app,
  page,
}) => {
  await app.open(calls);
  await app.runTo(3);
  await expect(app.variable("result")).toContainText(/ 9$/);
  await app.moveBy("Run");
  await expect(app.variable("result")).toContainText(/ 16$/);
  await app.moveBy("Rewind");
  await expect(app.variable("result")).toContainText(/ 9$/);

  await app.editor.press("Control+Home");
  await page.keyboard.type("\n\n");
  await expect(app.source.locator(".cm-lineNumbers .has-breakpoint")).toHaveText("5");
});

test("a breakpoint on a line without code stops at the next line with some", async ({ app }) => {
  await app.open("int main() {\nwrite(1);\n// here\nwrite(2);\nreturn 0; }");
  await app.runTo(3);
  await app.expectOutput(1);
});

test("an instruction can have a breakpoint", async ({ app }) => {
  await app.open("push 40 push 2 add print halt");
  await app.assembly.getByRole("option", { name: "print" }).locator(".address").click();
  await app.moveBy("Run");
  await expect(app.status).toContainText("Breakpoint print");
});

test("a word can be watched, and traced to its last write", async ({ app }) => {
  await app.open(calls);
  await app.runTo(7);
  await app.variable("total").click();
  await app.button("Watch").click();
  await app.moveBy("Run");
  await expect(app.status).toContainText("Watched word");
  await expect(app.variable("total")).toContainText(/ 25$/);

  await app.button("Watch").click();
  await app.runTo(10);
  await app.moveBy("Go to last write");
  await expect(app.status).toContainText("sw");
  await expect(app.source.locator(".next-line")).toContainText("total = total + square(4)");
});

test("the timeline knows the run in advance, marks its output, and scrubs", async ({
  app,
  page,
}) => {
  await app.open(calls);
  const timeline = page.getByRole("slider", { name: "Timeline" });
  await expect(page.locator(".output-mark")).toHaveCount(2);
  await app.moveBy(() => timeline.press("End"));
  await app.expectOutput(9, 25);
  await app.moveBy(() => timeline.click({ position: { x: 30, y: 15 } }));
  await expect(app.output).toContainText("Nothing printed yet");
});

test("the keyboard drives the machine, but its letters still type", async ({ app, page }) => {
  const press = (key: string) => app.moveBy(() => page.keyboard.press(key));
  await app.open(calls);
  await press("ArrowRight");
  await press("ArrowLeft");
  await expect(app.stepField).toHaveValue("0");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Ctrl+Enter");
  await page.keyboard.press("Escape");

  await app.editor.getByText("return result").click();
  await page.keyboard.press("F9");
  await press("Control+Enter");
  await expect(app.status).toContainText("Breakpoint");
  await press("F7");
  await press("Shift+F7");
  await page.keyboard.press("End");
  await page.keyboard.type(" // pour?");
  await expect(app.editor).toContainText("return result; // pour?");
});
