import { expect, type PlaygroundPage, test } from "./playground.js";

const program = `let
  class Box (width:int) { fun weigh:int () width; }
  var wide:int = 1;
  fun grow:int (within:int) within;
  var box:Box = new Box(2);
in
  print(grow(wide));`;

/** Puts the caret at the end of a line, once what helps with editing has been loaded. */
async function edit({ page, editor }: PlaygroundPage, line: number) {
  await editor.press("Control+Home");
  await expect(editor).toHaveAttribute("aria-autocomplete", "list");
  for (let at = 1; at < line; at++) await page.keyboard.press("ArrowDown");
  await page.keyboard.press("End");
}

const linesOf = ({ editor }: PlaygroundPage) => editor.locator(".cm-line").allTextContents();
const selectedLine = ({ page }: PlaygroundPage) =>
  page.evaluate(() => getSelection()?.anchorNode?.parentElement?.closest(".cm-line")?.textContent);

const offeredIn = ({ page }: PlaygroundPage) =>
  page.getByRole("listbox", { name: "Completions" }).locator(".cm-completionLabel");

/** Types the start of a word, and waits until the list offers `first` and takes keys. */
async function typeUntilOffered(app: PlaygroundPage, text: string, first: string) {
  await app.page.keyboard.type(text);
  await expect(offeredIn(app).first()).toHaveText(first);
  await expect(app.page.locator(".cm-tooltip-autocomplete-disabled")).toBeHidden();
}

test("completion offers the names in scope, also while the program has errors", async ({
  app,
  page,
}) => {
  const offered = offeredIn(app);
  await app.open(program);
  await edit(app, 4);
  await page.keyboard.press("Backspace");
  await page.keyboard.type(" + w");
  await expect(offered).toHaveText(["wide", "within"]);
  await page.keyboard.type("ide;");

  await edit(app, 7);
  await page.keyboard.press("Backspace");
  await page.keyboard.type(" + w");
  await expect(offered).toHaveText(["wide"]);
  await page.keyboard.type("ide + box.");
  await expect(offered).toHaveText(["weigh"]);
  await offered.click();
  await page.keyboard.type("();");
  await app.button("Run").click();
  await expect(app.output).toContainText("Result: 5");
});

test("after `this.`, completion offers this class's members, also the inherited ones", async ({
  app,
  page,
}) => {
  await app.open(
    `class Other { int stranger() { return 0; } }
class Parent { int inherited() { return 1; } }
class Child extends Parent { int field; int own() {
} }
int main() { return 0; }`,
  );
  await edit(app, 3);
  await page.keyboard.type(" return this.");
  await expect(offeredIn(app)).toHaveText(["field", "inherited", "own"]);
});

test("a new program gets closing brackets, and dedents at } and in", async ({ app, page }) => {
  await app.open("", "&lang=lcmc");
  await edit(app, 1);
  await page.keyboard.type("let\nclass A(x:int) {\nfun get:int () x;");
  await page.keyboard.press("Control+End");
  await page.keyboard.type("\nvar inner:int = 1;\nin\nprint(inner + 1");
  expect(await linesOf(app)).toEqual([
    "let",
    "  class A(x:int) {",
    "    fun get:int () x;",
    "  }",
    "  var inner:int = 1;",
    "in",
    "  print(inner + 1)",
  ]);

  await app.editor.fill("let\n  int f() if true then {\n    1");
  await page.keyboard.type("\n}\nint x = 1;\nin 1;");
  expect((await linesOf(app)).slice(3)).toEqual(["  }", "  int x = 1;", "in 1;"]);
});

test("Enter leaves a whole name alone, and completes the start of one", async ({ app, page }) => {
  await app.visit();
  await edit(app, 1);
  await page.keyboard.press("Control+a");
  await page.keyboard.type("let\nfun max:int (x:int, l:int)\nif x >= l");
  await page.waitForTimeout(1000);
  await page.keyboard.press("Enter");
  expect((await linesOf(app))[2]).toBe("  if x >= l");

  await app.open(program);
  await edit(app, 3);
  await typeUntilOffered(app, "\nvar wi", "wide");
  await page.keyboard.type("\n:int = ");
  await typeUntilOffered(app, "tr", "true");
  await page.keyboard.press("Enter");
  expect((await linesOf(app)).slice(3, 5)).toEqual(["  var wi", "  :int = true"]);

  await app.open("endless: push 1\n", "&lang=svm");
  await edit(app, 2);
  await typeUntilOffered(app, "b end", "endless");
  await page.keyboard.type("\nend: halt");
  expect(await linesOf(app)).toEqual(["endless: push 1", "b end", "end: halt"]);
});

test("Tab accepts, and the language's own words are offered", async ({ app, page }) => {
  const main =
    "class A { public static void main(String[] s) { int[] a;\nSystem.out.println(1);\n} }";
  await app.open(main);
  await edit(app, 1);
  for (const [text, first] of [
    ["\nSys", "System.out.println"],
    ["(a.le", "length"],
    [");\nSystem.", "out.println"],
    ["(2); boo", "boolean"],
  ] as const) {
    await typeUntilOffered(app, text, first);
    await page.keyboard.press("Tab");
  }
  expect((await linesOf(app)).slice(1, 3)).toEqual([
    "System.out.println(a.length);",
    "System.out.println(2); boolean",
  ]);

  await app.open("let var x:", "&lang=lcmc");
  await edit(app, 1);
  await typeUntilOffered(app, "bo", "bool");
});

test("a program that is typed key for key comes out as it was typed", async ({ app, page }) => {
  const lines = [
    "int main() { // 1) count :(",
    "  int[] a = new int[2];",
    "  while (a[0] < 2) {",
    "    if (true) { a[0] = a[0] + 1; }",
    "    write(",
    "      a[0]",
    "    );",
    "  }",
    "  return 0;",
    "}",
  ];
  await app.open("", "&lang=minijava");
  await edit(app, 1);
  await page.keyboard.type(lines.map((line) => line.trim()).join("\n"));
  expect(await linesOf(app)).toEqual(lines);

  // A bracket that the user has typed is never taken for an automatic one.
  await edit(app, 9);
  await page.keyboard.type("\n}");
  expect((await linesOf(app)).slice(9)).toEqual(["}", "}"]);
});

test("a name leads to its definition, also while the program has errors", async ({ app, page }) => {
  await app.open(program);
  await edit(app, 7);
  for (let left = 0; left < 4; left++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("F12");
  await expect.poll(() => selectedLine(app)).toContain("var wide");

  await edit(app, 7);
  await page.keyboard.type(" +");
  const line = app.editor.locator(".cm-line").last();
  await line.click({ position: { x: 82, y: 9 }, modifiers: ["Control"] });
  await expect.poll(() => selectedLine(app)).toContain("fun grow");
});

test("assembly has help on instructions, and its labels complete and lead on", async ({
  app,
  page,
}) => {
  await app.open(`b finish\nswap\n${"pop\n".repeat(300)}finish: halt`);
  await edit(app, 1);
  await app.editor.getByText("swap").hover();
  await expect(page.getByRole("tooltip")).toContainText("exchange a and b");
  const mnemonic = app.assembly.getByText("swap");
  await mnemonic.hover();
  await expect(mnemonic).toHaveAttribute("title", /exchange a and b/);
  await app.assembly.getByText("finish", { exact: true }).click();
  await expect(app.assembly.getByText("finish:")).toBeInViewport();

  await page.mouse.move(0, 0);
  await edit(app, 1);
  await page.keyboard.press("F12");
  await expect(app.editor.getByText("halt")).toBeInViewport();
  await page.keyboard.press("End");
  await page.keyboard.type(" b fi");
  await expect(page.getByRole("listbox", { name: "Completions" })).toContainText("finish");
});

test("the caret lights up its instructions, until the machine moves", async ({ app, page }) => {
  await app.open("print(6 * 7);");
  await edit(app, 1);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expect(app.assembly.locator(".pointed")).toHaveText([/push 7/]);
  await app.moveBy(() => page.keyboard.press("F7"));
  await expect(app.assembly.locator(".pointed")).toHaveCount(0);
});

test("the editor shows the current line after far jumps, and back at the start", async ({
  app,
}) => {
  const filler = `pop /* ${"wraps ".repeat(30)}*/\n`.repeat(400);
  await app.open(`b far\n${filler}near: b end\n${filler}far: b near\n${filler}end: push 1 halt`);
  for (const action of ["Step", "Step", "Step", "Restart"]) {
    await app.moveBy(action);
    await expect(app.source.locator(".next-line")).toBeInViewport({ ratio: 0.9 });
  }
});
