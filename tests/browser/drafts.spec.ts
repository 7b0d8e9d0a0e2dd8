import { expect, PlaygroundPage, test } from "./playground.js";
import { calls } from "./programs.js";

const headerOf = ({ page }: PlaygroundPage) => page.getByRole("banner");
const listOf = ({ page }: PlaygroundPage) => page.getByRole("dialog").getByRole("listitem");
const breakpointsOf = ({ source }: PlaygroundPage) =>
  source.locator(".cm-lineNumbers .has-breakpoint");

async function makeDrafts(app: PlaygroundPage, files: Record<string, string>): Promise<void> {
  await app.visit();
  for (const [name, text] of Object.entries(files)) {
    await app.drop({ [name]: text });
    await expect(headerOf(app)).toContainText(`${name}Draft saved`);
  }
}

/** A new tab opens the latest draft. */
async function secondTab({ page }: PlaygroundPage): Promise<PlaygroundPage> {
  const other = new PlaygroundPage(await page.context().newPage());
  await other.visit();
  return other;
}

async function rename(app: PlaygroundPage, title: string): Promise<void> {
  await app.button("Rename").click();
  await app.page.keyboard.type(`${title}\n`);
}

test("a keystroke in one tab keeps the other's rename and breakpoints", async ({ app, page }) => {
  await makeDrafts(app, { "a.mj": calls });
  const other = await secondTab(app);
  await rename(other, "Squares");
  await other.toggleBreakpoint(3);
  await expect(headerOf(app)).toContainText("Squares");
  await expect(breakpointsOf(app)).toHaveText("3");

  await app.editor.press("Control+Home");
  await page.keyboard.type("// mine\n");
  await expect(headerOf(other)).toContainText("Changed in another tab");
  const later = await secondTab(app);
  await expect(headerOf(later)).toContainText("Squares");
  await expect(breakpointsOf(later)).toHaveText("4");

  // The older text becomes a draft only when it is edited.
  await rename(other, "Cubes");
  await app.button("Drafts").click();
  await expect(listOf(app)).toHaveText([/^Cubes.*mine/]);
  await other.editor.fill("print(1);");
  await expect(other.page.getByRole("alert")).toContainText("saved as a copy");
  await expect(listOf(app)).toHaveText([/print\(1\)/, /mine/]);
});

test("a draft that another tab deletes says so, and an edit saves it again", async ({ app }) => {
  await makeDrafts(app, { "a.fool": "print(1);" });
  const other = await secondTab(app);
  await other.button("Drafts").click();
  await other.button("Delete a.fool").click();
  await expect(headerOf(app)).toContainText("Draft deleted");
  await app.editor.fill("print(2);");
  await expect(headerOf(app)).toContainText("Draft saved");
  await other.button("Undo").click();
  await expect(listOf(other)).toHaveText([/print\(2\)/, /print\(1\)/]);
});

test("a double click on the bin deletes one draft, and that can be undone", async ({ app }) => {
  await makeDrafts(app, { "a.fool": "1;", "b.fool": "2;", "c.fool": "3;" });
  await app.button("Drafts").click();
  for (const name of ["a.fool", "b.fool", "c.fool"]) {
    await app.button(`Delete ${name}`).dblclick({ delay: 30 });
    await expect(listOf(app)).toHaveCount(2);
    await app.button("Close").click();
    await app.button("Drafts").click();
    await app.button("Undo").click();
    await expect(listOf(app)).toHaveText([/^c/, /^b/, /^a/]);
  }
  await expect(headerOf(app)).toContainText("Draft saved");
});

for (const [agrees, sentence] of [
  [true, "has agreed to keep"],
  [false, "seven days"],
] as const) {
  test(`the first draft asks for persistent storage, and the answer ${agrees} is told`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(`window.asked = 0;
      StorageManager.prototype.persist = async () => ++window.asked && ${agrees};`);
    await app.visit();
    expect(await page.evaluate("asked")).toBe(0);
    await app.editor.fill("print(1);");
    await expect.poll(() => page.evaluate("asked")).toBe(1);
    await app.button("Drafts").click();
    await expect(page.getByRole("dialog")).toContainText(sentence);
  });
}

test("all drafts are saved to a file, and come back after the storage is cleared", async ({
  app,
  page,
}) => {
  await makeDrafts(app, { "a.fool": "/* é😀 */ 1;", "b.mj": calls });
  await app.toggleBreakpoint(3);
  await app.button("Drafts").click();
  const [name, text] = await app.download("Save all to a file");
  expect(name).toMatch(/^fool-drafts-\d{4}-\d\d-\d\d\.json$/);

  await page.evaluate(() => localStorage.clear());
  const fresh = await secondTab(app);
  await fresh.button("Drafts").click();
  const chooser = fresh.page.waitForEvent("filechooser");
  await fresh.button("Restore from a file").click();
  // As Notepad may have saved it.
  const buffer = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  await (await chooser).setFiles({ name, mimeType: "application/json", buffer });
  await expect(listOf(fresh)).toHaveText([/^b.mj/, /^a.fool/]);
  await listOf(fresh).getByText("b.mj").click();
  await expect(breakpointsOf(fresh)).toHaveText("3");

  await fresh.editor.fill("print(2);");
  await fresh.button("New").click();
  await fresh.drop({ [name]: text });
  await expect(fresh.page.getByRole("alert")).toContainText(/Restored 1 draft.*Skipped 1/);
  await fresh.button("Drafts").click();
  await expect(listOf(fresh)).toHaveText([/print\(2\)/, /square/, /^a.fool/]);
});
