import { readFileSync } from "node:fs";
import { expect, type PlaygroundPage, test } from "./playground.js";

const example = (extension: string) =>
  readFileSync(
    new URL(`../../examples/lcmc-pairs/swapped-operands.${extension}`, import.meta.url),
    "utf8",
  );
const [source, wrong] = [example("fool"), example("asm")];
const right = wrong.replace(/push -1(\nadd\nlw\nlfp\nlw\n)push -2/, "push -2$1push -1");
const wrongLine = wrong.split("\n").indexOf("sub") + 1;

const verdictOf = ({ page }: PlaygroundPage) => page.getByRole("region", { name: "Comparison" });

test("a dropped pair runs their code, and one button shows the first difference", async ({
  app,
  page,
}) => {
  await app.visit();
  await app.drop({ "out.asm": wrong, "range.fool": source });
  await expect(verdictOf(app)).toContainText(/high - low.*swapped/);
  await app.button("Run").click();
  await app.expectOutput(-3);

  await app.moveBy("Go to the first difference");
  await expect(app.frames.last()).toHaveAccessibleName("Range.length");
  await expect(app.objects.first()).toContainText(/Range.*low/s);
  await expect(app.source.locator(".next-line")).toContainText("high - low");
  const theirs = page.getByRole("list", { name: "Your code" });
  await expect(theirs.locator(".wrong")).toHaveText(`${wrongLine} sub`);
  await expect(theirs.locator(".wrong")).toBeInViewport();
  const ours = page.getByRole("list", { name: "Our code", exact: true });
  await expect(ours.locator(".unlike")).toHaveText(["push -2", "push -1"]);

  await app.drop({ "out.asm": right });
  await expect(verdictOf(app)).toContainText("Same");
  await app.button("Run").click();
  await app.expectOutput(8);
});

test("a pair is linked both ways, and steps and stops by the source", async ({ app, page }) => {
  await app.open(source, `&asm=${encodeURIComponent(right)}`);
  await app.runTo(7);
  await expect(app.frames.last()).toHaveAccessibleName("Range.length");
  const before = await app.step();
  await app.moveBy("Step");
  expect(await app.step()).toBeGreaterThan(before + 1);

  await app.editor.getByText("high - low").click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await page.mouse.move(0, 0);
  await expect(app.assembly.locator(".pointed")).toContainText(["lfp", "lw", "push -1"]);
  await app.assembly.locator(".pointed").first().hover();
  await expect
    .poll(async () => (await app.editor.locator(".pointed-range").allTextContents()).join(""))
    .toBe("low");
});

test("a pair can be pasted, and its draft and its link hold both texts", async ({ app, page }) => {
  await app.visit();
  await app.button("Check my compiler").click();
  await page.getByLabel("Your source").fill(source);
  await app.button("Compare").click();
  await expect(page.getByRole("dialog")).toContainText("The assembly is missing");
  await page.getByLabel("Your assembly").fill(wrong);
  await app.button("Compare").click();
  await expect(verdictOf(app)).toContainText("swapped");

  await app.button("Share").click();
  const field = page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/#v=2&/);
  const { hash } = new URL(await field.inputValue());
  await page.evaluate(() => sessionStorage.clear());
  await app.visit();
  await expect(verdictOf(app)).toContainText("swapped");

  await app.visit(hash.replace("#", "#step=difference&").replace("&tab=assembly", ""));
  await expect(app.assembly.locator(".wrong")).toHaveAttribute("aria-current", "true");
});

test("assembly opened after its source is offered as a pair, and mistakes in it are named", async ({
  app,
  page,
}) => {
  await app.open(source);
  await app.drop({ "out.asm": wrong });
  await app.button("Compare them").click();
  await expect(verdictOf(app)).toContainText("swapped");

  await app.button("Edit the assembly").click();
  await page.getByLabel("Your assembly").fill("push 1\nb nowhere");
  await app.button("Compare").click();
  await expect(verdictOf(app)).toContainText(/Line 2 of your assembly.*nowhere/);
  await app.button("Use our code").click();
  await app.button("Run").click();
  await app.expectOutput(8);
  await app.button("Undo").click();
  await expect(verdictOf(app)).toContainText("nowhere");
});

test("other assembly, or the end of a pair, never overwrites the saved assembly", async ({
  app,
  page,
}) => {
  const drafts = page.getByRole("dialog").getByRole("listitem");
  await app.visit();
  await app.drop({ "out.asm": wrong, "range.fool": source });
  await expect(verdictOf(app)).toContainText("swapped");
  await app.drop({ "other.asm": "push 7 print halt" });
  await app.button("Open it alone").click();
  await expect(app.editor).toHaveText("push 7 print halt");

  await app.button("Drafts").click();
  await expect(drafts).toHaveText([/other.asm/, /its assembly/, /its assembly/]);
  await drafts.last().getByText("range.fool").click();
  await expect(verdictOf(app)).toContainText("swapped");

  await app.button("Use our code").click();
  await app.button("Drafts").click();
  await expect(drafts).toHaveCount(4);
  await drafts.last().getByText("range.fool").click();
  await expect(verdictOf(app)).toContainText("swapped");
});

test("the assembly is edited in an editor, which keeps edits until they are compared", async ({
  app,
  page,
}) => {
  const dialog = page.getByRole("dialog");
  const field = page.getByLabel("Your assembly");
  const line = field.locator(".cm-activeLine");
  await app.open(source, `&asm=${encodeURIComponent(wrong)}`);
  await expect(verdictOf(app)).toContainText("swapped");
  await app.button("Edit the assembly").click();
  await expect(line).toHaveText("sub");
  await expect(dialog.getByText(`${wrongLine}`, { exact: true }).first()).toBeInViewport();

  await page.keyboard.type("swap ");
  await page.mouse.click(5, 5);
  await expect(line).toHaveText("swap sub");
  await page.keyboard.press("Escape");
  await app.button("Edit the assembly").click();
  await expect(line).toHaveText("swap sub");
  await app.button("Discard my changes").click();
  await expect(field).not.toContainText("swap sub");
  await field.press("Control+z");
  await app.button("Compare").click();
  await app.button("Run").click();
  await app.expectOutput(8);

  await app.button("Check my compiler").click();
  await page.getByLabel("Your source").fill("print(1);");
  await app.button("Close").click();
  await app.button("Check my compiler").click();
  await expect(page.getByLabel("Your source")).toHaveValue("print(1);");
});
