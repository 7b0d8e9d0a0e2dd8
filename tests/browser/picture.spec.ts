import type { Locator } from "@playwright/test";
import { expect, test } from "./playground.js";
import { cycle, garbage, list, nested, shapes } from "./programs.js";

test("frames name their words and offsets, and the two kinds of link differ in more than colour", async ({
  app,
}) => {
  await app.open(nested, "&lang=fool17&memory=100");
  await app.runTo(4);
  await expect(app.frames.locator(".box-title .name")).toContainText(["outer", "inner"]);
  await expect(app.frames.last().getByRole("option")).toContainText([
    /^\d\d \+2\s+control link/,
    /^\d\d \+1 y: int argument\s+2$/,
    /^\d\d fp\s+access link/,
    /^\d\d −1\s+return address sp/,
  ]);
  await expect(app.stack.locator(".control-arrow .shaft").last()).toHaveCSS(
    "stroke-dasharray",
    "none",
  );
  await expect(app.stack.locator(".access-arrow .shaft").last()).not.toHaveCSS(
    "stroke-dasharray",
    "none",
  );

  await app.button("Simple").click();
  await expect(app.frames.last().getByRole("option")).toHaveText([/y: int\s+2$/]);
  await app.stack.getByRole("listbox").press("ArrowDown");
  await expect(app.button("Watch")).toBeVisible();
});

test("assembly gets frames too", async ({ app }) => {
  await app.visit("#example=svm/power");
  await app.seek(30);
  await expect(app.frames.last()).toHaveAccessibleName("power");
  await expect(app.stack.locator(".control-arrow").first()).toBeAttached();
});

test("dispatch tables mark what is inherited and what is overridden", async ({ app }) => {
  await app.open(shapes, "&lang=fool17");
  await app.runTo(3);
  await expect(app.objects).toHaveText([/Square.*size 5/]);
  const table = app.heap.getByRole("group", { name: "Dispatch table of Square" });
  await expect(table).toContainText("sides overridden");
  await expect(table).toContainText("corners from Shape");
  await app.button("Simple").click();
  await app.runTo(6);
  await expect(app.variable("this")).toContainText("Square@");
  await app.objects.hover();
  await expect(app.heap.locator(".table-arrow")).toHaveCount(1);
  await app.heap.getByRole("switch", { name: "Tables" }).uncheck();
  await expect(table).toBeHidden();
});

test("by address, boxes stay where they are as a list grows, joined by arrows", async ({ app }) => {
  await app.open(list(6));
  await app.button("Address").click();
  await app.runTo(3);
  const places = () =>
    app.objects.evaluateAll((boxes) => boxes.map((box) => box.getAttribute("transform")));
  for (let count = await app.objects.count(); count < 6; count = await app.objects.count()) {
    const before = await places();
    await app.moveBy("Run");
    expect((await places()).slice(0, count)).toEqual(before);
  }
  await app.toggleBreakpoint(3);
  await app.runTo(9);
  await expect(app.heap.locator(".reference-arrow")).toHaveCount(6);
  await expect(app.stack.locator(".reference-arrow")).toHaveCount(1);
});

test("garbage shows before a collection, which plays as roots, mark and sweep", async ({
  app,
  page,
}) => {
  await app.open(garbage);
  await expect(page.locator(".collection-mark").first()).toBeVisible();
  await app.moveBy("See the next collection");
  await expect(app.button("After")).toHaveAttribute("aria-pressed", "true");
  await expect(app.objects).toHaveCount(2);

  await app.button("Roots").click();
  await expect(app.stack.locator(".root")).toContainText(["kept"]);
  await expect(app.assembly.locator('[aria-current="true"]')).toContainText("new");
  await expect(app.source.locator(".next-range")).toHaveText("new Box(n)");
  const before = await app.objects.count();
  await app.button("Mark").click();
  await expect(app.objects.filter({ hasText: "marked" })).toHaveText([/value 42/]);
  await app.button("Sweep").click();
  await expect(app.objects.filter({ hasText: "swept" })).toHaveCount(before - 1);
  await app.button("After").click();

  await app.seek((await app.step()) - 1);
  await expect(app.objects.filter({ hasText: "garbage" })).toHaveCount(before - 1);
  await expect(page.getByRole("img", { name: /The heap takes \d+ words/ })).toBeVisible();
});

test("memory is a setting, and a bad value is refused", async ({ app, page }) => {
  await app.open(garbage);
  const memory = page.getByLabel("Memory size");
  await expect(memory).toHaveValue("90");
  await memory.fill("lots");
  await memory.press("Enter");
  await expect(page.getByRole("alert")).toContainText("from 1 to 250,000,000");
  await memory.fill("12");
  await memory.press("Enter");
  await app.button("Run").click();
  await expect(app.source).toContainText("out-of-memory");
});

test("reference counts rise, and a cycle is shown to leak", async ({ app }) => {
  const counts = app.objects.locator(".count");
  await app.open(cycle);
  await app.runTo(8);
  await expect(counts).toHaveText(["1", "1"]);
  await app.runTo(10);
  await expect(counts).toHaveText(["2", "2"]);
  await app.moveBy("Run");
  await expect(app.objects).toHaveText([/1.*leaked/, /1.*leaked/]);
  await expect(app.status).toContainText("leaked 2 objects");
});

test("a large heap and a deep stack are shown a page at a time", async ({ app }) => {
  await app.open(list(50_000));
  await app.runTo(9);
  await expect(app.objects).toHaveCount(200);
  // The 40 nodes nearest to `head` are on every page.
  const node = (value: number) => app.objects.filter({ hasText: `value ${value}next` });
  await expect(node(49_999)).toBeInViewport();
  await expect(node(159)).toBeAttached();
  await expect(node(160)).toHaveCount(0);
  await app.button("Higher addresses").click();
  await expect(node(160)).toBeAttached();
  await expect(node(159)).toHaveCount(0);
  await expect(node(49_999)).toBeAttached();
  await app.moveBy("Restart");
  await expect(app.button("Lower addresses")).toBeHidden();

  await app.open(
    "let int f(int n) if n == 0 then {\nprint(0) } else { f(n - 1) };\nin f(100000);",
    "&lang=fool17",
  );
  await app.runTo(2);
  await app.toggleBreakpoint(2);
  await app.seek(100_000);
  await expect(app.frames).toHaveCount(40);
  await app.button("Older frames").click();
  await expect(app.stack).toContainText("Frames 41–80");
});

/** The texts that leave their box, or run into another text. */
const spilling = (boxes: Locator) =>
  boxes.evaluateAll((all) =>
    all.flatMap((box) => {
      const body = box.querySelector(".body")?.getBoundingClientRect();
      const texts = [...box.querySelectorAll("text:not(.unseen)")];
      const places = texts.map((text) => text.getBoundingClientRect());
      const isBad = (a: DOMRect) =>
        !body ||
        a.left < body.left ||
        a.right > body.right ||
        places.some(
          (b) => b !== a && Math.abs(a.y - b.y) < 5 && a.left < b.right && b.left < a.right,
        );
      return texts.filter((_, at) => isBad(places[at] as DOMRect)).map((text) => text.textContent);
    }),
  );

test("text that is too long for its box is cut short, at any width", async ({ app, page }) => {
  const names = ["n", "value", "wmwmwmwm", "WWWWWW", "previousOne", "aFieldWithAVeryLongName"];
  const classes = names.map((name) => `class C${name}(int ${name}) { int m() 0; }`);
  const objects = names.flatMap((name) =>
    [7, 2147483647].map((value) => `C${name} o${name}${value} = new C${name}(${value});`),
  );
  await app.open(`${classes.join(" ")};\nlet ${objects.join(" ")}\nin print(1);`, "&lang=fool17");
  await app.runTo(3);
  for (const width of [1440, 1100, 920, 390]) {
    await page.setViewportSize({ width, height: 2000 });
    await expect(app.objects).toHaveCount(objects.length);
    await expect.poll(() => spilling(app.objects)).toEqual([]);
  }
});

test("after a burst of steps, every pane shows what a fresh page shows there", async ({
  app,
  page,
}) => {
  const panes = [
    app.stack,
    app.heap,
    page.locator(".machine-bar"),
    app.assembly.locator('[aria-current="true"]'),
  ];
  const texts = () => Promise.all(panes.map((pane) => pane.textContent()));
  await app.open(list(5));
  await app.runTo(9);
  await app.moveBy("Step back");
  const step = await app.step();
  await app.open(list(5), `&step=${step}`);
  const expected = await texts();

  await app.open(list(5), `&step=${step - 150}`);
  await page.getByLabel("Stride").selectOption("instruction");
  await app.button("Step").evaluate((button: HTMLElement) => {
    for (let count = 0; count < 150; count++) button.click();
  });
  await expect(app.stepField).toHaveValue(`${step}`);
  await expect.poll(texts).toEqual(expected);
});

test("on a phone, the heap follows the object that the running call turns to", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.visit("#example=fool17/dispatch&heap=address&breakpoints=17");
  await app.moveBy("Run");
  await app.toggleBreakpoint(17);
  await app.heap.scrollIntoViewIfNeeded();
  const [square, triangle] = [app.objects.first(), app.objects.last()];
  await expect(triangle).toBeInViewport({ ratio: 1 });
  await app.heap.getByRole("listbox").evaluate((list) => list.scrollTo({ top: 0 }));
  await expect(triangle).not.toBeInViewport();
  while (!(await app.stack.textContent())?.includes("Square.area")) await app.moveBy("Step back");
  await expect(square).toBeInViewport({ ratio: 1 });
});

test("a run without objects says so, and gives the stack the room", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.visit("#example=lcmc/function-value");
  await app.runTo(9);
  await expect(app.heap).toContainText("This run makes no objects.");
  await expect(app.variable("f")).toHaveText([/frame \d+$/, /code times$/]);
  await expect(app.variable("x").locator(".address")).toBeVisible();
  await app.open(shapes, "&lang=fool17");
  await expect(app.heap).not.toContainText("no objects");
});

test("an array shows its length above its elements, however many are left out", async ({ app }) => {
  await app.open(`int main() {
  int[] few = new int[2];
  int[] many = new int[1000];
  return 0;
}`);
  await app.runTo(4);
  await expect(app.objects).toContainText([/length 2\[0\] 0\[1\] 0$/, /length 1000\[0\]/]);
});

test("two arrows that swap heights do not seem to run straight on", async ({ app, page }) => {
  await app.visit("#example=lcmc/object-layout&heap=address");
  await app.seek(90);
  await expect(app.frames.last()).toContainText("Point.sum");
  const ends = await page.locator(".references .shaft").evaluateAll((shafts: SVGPathElement[]) =>
    shafts.map((shaft) => ({
      leaves: shaft.getPointAtLength(0).y,
      starts: shaft.getPointAtLength(shaft.getTotalLength()).y,
    })),
  );
  const [flat, tall] = ends;
  if (!flat || !tall) throw new Error("an arrow is missing");
  expect(Math.abs(flat.starts - tall.leaves)).toBeGreaterThan(5);
  expect(Math.abs(tall.starts - flat.leaves)).toBeGreaterThan(5);
});

test("long addresses and values never run into the text beside them", async ({ app, page }) => {
  await app.open(`int main() {
  int[] elements = new int[2000000];
  int[][] rowsOfTheTable = new int[][3];
  return 0;
}`);
  await app.runTo(4);
  const parts = page.locator(".box");
  for (const width of [1440, 1280, 1100, 920, 390]) {
    await page.setViewportSize({ width, height: 2000 });
    await expect(app.variable("rowsOfTheTable")).toBeVisible();
    await expect.poll(() => spilling(parts)).toEqual([]);
  }
});
