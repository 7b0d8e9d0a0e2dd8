import { expect, PlaygroundPage, test } from "./playground.js";
import { calls } from "./programs.js";

test("each of two tabs gets its own program back from a reload", async ({ app, page, context }) => {
  await app.visit();
  await app.editor.fill("print(111);");
  await expect(page.getByRole("banner")).toContainText("Draft saved");
  const other = new PlaygroundPage(await context.newPage());
  await other.visit();
  await expect(other.editor).toHaveText("print(111);");
  await other.editor.fill("print(222);");
  await other.page.reload();
  await expect(other.editor).toHaveText("print(222);");

  await expect(page.getByRole("banner")).toContainText("Changed in another tab");
  await page.reload();
  await expect(app.editor).toHaveText("print(111);");
  await app.button("Drafts").click();
  const drafts = page.getByRole("dialog").getByRole("listitem");
  await expect(drafts).toHaveText([/print\(222\)/, /print\(111\)/]);
  await app.button("Close").click();
  await app.button("Open the newer text").click();
  await expect(app.editor).toHaveText("print(222);");
});

test("New puts the focus in the editor", async ({ app, page }) => {
  await app.open(calls);
  await app.button("New").click();
  await page.keyboard.type("print(6 * 7);");
  await expect(app.editor).toHaveText("print(6 * 7);");
});

test("an example keeps its title when edited, and loses it when replaced", async ({
  app,
  page,
}) => {
  const header = page.getByRole("banner");
  await app.visit("#example=fool17/list-sort");
  await app.editor.press("Control+End");
  await page.keyboard.type("// mine");
  await expect(header).toContainText(/Sorting a list.*Draft saved/);
  await app.editor.fill("print(111);");
  await expect(header).toContainText("Untitled");
});

test("a draft can be renamed, in the header and in the list", async ({ app, page }) => {
  const header = page.getByRole("banner");
  const rename = async (button: string, title: string, key: string) => {
    await app.button(button).click();
    await page.keyboard.type(title);
    await page.keyboard.press(key);
  };
  await app.open("print(1);");
  await rename("Rename", "<b>One</b>", "Enter");
  await page.reload();
  await expect(header).toContainText(/<b>One<\/b>.*Draft saved/);

  await app.button("Drafts").click();
  await rename("Rename <b>One</b>", "Never", "Escape");
  await rename("Rename <b>One</b>", "Two", "Enter");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveText([/^Two/]);
  await app.button("Close").click();
  await expect(header).toContainText("Two");
});

test("Back returns from an example to one's program, as it was left", async ({ app, page }) => {
  await app.visit();
  await app.editor.fill(calls);
  await app.runTo(3);
  const step = await app.stepField.inputValue();
  await app.openExample("Sorting a list");
  await page.goBack();
  await expect(app.editor).toContainText("square");
  await expect(app.stepField).toHaveValue(step);
  await expect(app.source.locator(".has-breakpoint")).toContainText(["3"]);
  await page.goForward();
  await expect(app.editor).toContainText("Sorting a list");
});

test("a reload keeps the breakpoints and the step, and a link the view too", async ({
  app,
  page,
}) => {
  await app.open(calls);
  await app.runTo(3);
  await app.assembly.locator('[aria-current="true"] .address').click();
  await app.variable("result").click();
  await app.button("Watch").click();
  await app.button("Simple").click();
  const step = await app.stepField.inputValue();
  const expectRestored = async () => {
    await expect(app.stepField).toHaveValue(step);
    await expect(app.source.locator(".cm-lineNumbers .has-breakpoint")).toHaveText("3");
    await expect(app.button("Simple")).toHaveAttribute("aria-pressed", "true");
  };
  await page.reload();
  await expectRestored();

  await app.assembly.getByRole("tab", { name: "AST" }).click();
  await app.button("Share").click();
  const field = page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/&breakpoints=3&stops=\d+&watches=\d+&/);
  const { hash } = new URL(await field.inputValue());
  await page.evaluate(() => localStorage.clear());
  await app.visit(hash);
  await expectRestored();
  await expect(app.assembly.getByRole("tab", { selected: true })).toHaveText("AST");

  // The link's view is not the reader's preference.
  await app.open(calls);
  await expect(app.button("Full")).toHaveAttribute("aria-pressed", "true");
});

test("a draft keeps its breakpoints for another day", async ({ app, page, context }) => {
  await app.visit();
  await app.editor.fill(calls);
  await expect(page.getByRole("banner")).toContainText("Draft saved");
  await app.toggleBreakpoint(3);
  await page.goto("about:blank");
  const later = new PlaygroundPage(await context.newPage());
  await later.visit();
  await expect(later.source.locator(".cm-lineNumbers .has-breakpoint")).toHaveText("3");
});
