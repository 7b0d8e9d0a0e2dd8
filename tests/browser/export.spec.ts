import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, type PlaygroundPage, test } from "./playground.js";
import { cycle, garbage, list } from "./programs.js";

const pair = `let class Pair (first:int, rest:Pair) { }
  var both:Pair = new Pair(4711, new Pair(1848, null));
in 1 <= 2;`;

async function save(app: PlaygroundPage, format: string, ...choices: string[]): Promise<Buffer> {
  await app.button("Export").click();
  const dialog = app.page.getByRole("dialog");
  for (const choice of choices) await dialog.getByText(choice).click();
  const download = app.page.waitForEvent("download");
  await app.button(format).click();
  expect((await download).suggestedFilename()).toMatch(new RegExp(`\\.${format.toLowerCase()}$`));
  return readFile(await (await download).path());
}

/** Parsing it as XML fails unless the file stands on its own. */
const textsOf = (page: Page, svg: Buffer) =>
  page.evaluate((source) => {
    const drawing = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
    if (!(drawing instanceof SVGSVGElement) || drawing.querySelector("parsererror, foreignObject"))
      throw new Error("not plain SVG");
    return [...drawing.querySelectorAll("text")].map(({ textContent }) => textContent);
  }, svg.toString());

test("the picture is saved as SVG and PNG, with its values or without", async ({ app, page }) => {
  await app.open(pair, "&step=9999");
  const filled = await textsOf(page, await save(app, "SVG"));
  expect(filled).toEqual(
    expect.arrayContaining(["top level", "Pair@5", "first", "4711", "1848", "null"]),
  );

  const blank = await save(app, "SVG", "Blank the values");
  expect(await textsOf(page, blank)).toEqual(
    expect.arrayContaining(["top level", "first", "rest"]),
  );
  expect(blank.toString()).not.toMatch(/4711|1848|null/);

  const png = await save(app, "PNG");
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(1920);
  // An empty image of this size packs into a fraction of this.
  expect(png.length).toBeGreaterThan(40_000);
});

test("an export has what the screen has: sp, the last change and the roots", async ({
  app,
  page,
}) => {
  await app.open(garbage);
  await app.moveBy("See the next collection");
  await app.button("Roots").click();
  expect(await textsOf(page, await save(app, "SVG"))).toEqual(
    expect.arrayContaining(["sp", "root"]),
  );

  await app.button("After").click();
  await page.emulateMedia({ colorScheme: "dark" });
  const amber = 'fill="#fff1c9"';
  expect((await save(app, "SVG")).toString()).toContain(amber);
  expect((await save(app, "SVG", "Blank the values")).toString()).not.toContain(amber);
});

test("a blank picture does not tell which objects are freed", async ({ app, page }) => {
  const blank = async () => (await save(app, "SVG", "Blank the values")).toString();
  await app.open(garbage);
  await app.moveBy("See the next collection");
  await app.button("Roots").click();
  const question = await blank();
  expect(question).not.toMatch(/garbage|marked|swept|root/i);
  expect(question.match(/>Box</g)?.length).toBeGreaterThan(await app.objects.count());
  await app.button("Sweep").click();
  expect(await blank()).toBe(question);

  await app.open(cycle, "&step=9999");
  await expect(app.heap).toContainText("Leaked");
  const leak = await blank();
  expect(leak).not.toMatch(/leaked|dasharray/i);
  expect(await textsOf(page, Buffer.from(leak))).not.toContain("1");
});

test("a blank picture does not tell the length of an array", async ({ app }) => {
  const blanks = [];
  for (const length of [3, 37, 700]) {
    await app.open(`int main() {\nint[] numbers = new int[${length}];\nreturn 0; }`);
    await app.runTo(3);
    blanks.push((await save(app, "SVG", "Blank the values")).toString());
  }
  expect(blanks[0]).toContain(">length<");
  expect(new Set(blanks).size).toBe(1);
});

test("an SVG has no character that stops LaTeX", async ({ app, page }) => {
  await app.open("int main() {\nint my_count = 1;\nreturn 0; }");
  await app.runTo(3);
  const svg = await save(app, "SVG");
  expect(svg.toString()).toMatch(/^[ -~\n]*$/);
  expect(await textsOf(page, svg)).toEqual(expect.arrayContaining(["-1", "my\\_count: int local"]));
});

test("the syntax tree is saved as it is folded", async ({ app, page }) => {
  await app.open(pair);
  const whole = await textsOf(page, await save(app, "SVG", "Syntax tree"));
  expect(whole).toEqual(expect.arrayContaining(["Program", "Field", "4711", "<="]));

  await page.getByRole("tab", { name: "AST" }).click();
  await page.getByRole("treeitem", { name: "Class" }).locator(".fold").click();
  const folded = await textsOf(page, await save(app, "SVG", "Blank the values"));
  expect(folded).toEqual(expect.arrayContaining(["Program", "Class", "Int"]));
  expect(folded.filter((text) => text === "Field" || text === "4711")).toEqual([]);
});

test("with nothing to draw, the dialog says why", async ({ app, page }) => {
  await app.open("let in (");
  await app.button("Export").click();
  await expect(page.getByRole("dialog")).toContainText("no picture until the program compiles");
  await expect(app.button("PNG")).toBeDisabled();
});

test("printing gives the source and the whole picture", async ({ app, page }) => {
  await app.open(list(60));
  await app.runTo(9);
  await page.emulateMedia({ media: "print" });
  const sheet = page.locator(".print-sheet");
  await expect(sheet.getByRole("listitem")).toHaveText(list(60).split("\n"));
  await expect(sheet.locator("text", { hasText: /^Node@\d+$/ })).toHaveCount(61);
  await expect(app.button("Run")).toBeHidden();
  const { bottom } = await sheet
    .getByRole("img")
    .evaluate((svg) => svg.getBoundingClientRect().toJSON());
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThan(
    bottom - 1,
  );
});

test("printing never cuts through a box", async ({ app, page }) => {
  await app.open(`class Node { Node next; Node(Node n) { next = n; } }
int grow(int n, Node list) {
  if (n == 0)
    write(0);
  else grow(n - 1, new Node(list));
  return 0;
}
int main() { return grow(30, null); }`);
  await app.runTo(4);
  const onScreen = await page.locator(".box").count();
  await page.emulateMedia({ media: "print" });
  const pages = page.locator(".print-sheet svg");
  await expect(pages.locator(".box")).toHaveCount(onScreen);
  expect(await pages.count()).toBeGreaterThan(2);
  for (const sheet of await pages.all()) await expect(sheet).toHaveCSS("break-inside", "avoid");
  const cut = await pages.locator(".box").evaluateAll(
    (boxes: SVGGElement[]) =>
      boxes.filter((box) => {
        const { top, bottom } = box.getBoundingClientRect();
        const sheet = box.ownerSVGElement?.getBoundingClientRect();
        return !sheet || top < sheet.top || bottom > sheet.bottom || sheet.height > innerHeight;
      }).length,
  );
  expect(cut).toBe(0);
});
