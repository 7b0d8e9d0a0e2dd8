import { expect, test } from "./playground.js";
import { calls } from "./programs.js";

test("the sentence speaks of what Step will do", async ({ app, page }) => {
  await app.open(calls);
  await app.runTo(6);
  await expect(app.status).toHaveText("Breakpoint Calls square(3).");
  for (const sentence of [
    "Enters square with n = 3.",
    "Sets result to 9.",
    "Computes the result 9.",
    "Returns 9 to main, then sets total to 9.",
  ]) {
    await app.moveBy("Step");
    await expect(app.status).toHaveText(`Next ${sentence}`);
  }
  await page.getByLabel("Stride").selectOption("instruction");
  await expect(app.status).toContainText("Next srv Pops the result (9) into rv");
});

test("a call being prepared has a box, and the simple view shows what calls return", async ({
  app,
}) => {
  await app.open(
    `let fun twice:int (n:int)
  n + n;
  fun less:int (a:int, b:int) a - b;
in twice(1) + less(twice(5), 4);`,
    "&view=simple",
  );
  await app.runTo(2);
  await app.moveBy("Run");
  await app.moveBy("Step");
  await expect(app.frames).toHaveText([/twice\(1\) returned\s+2$/, /result.* to return\s+10$/]);
  await expect(app.stack.locator(".preparing")).toHaveText(
    /^preparing the call less\(twice\(5\), 4\)\s+b: int\s+4$/,
  );
  await app.button("Full").click();
  await expect(app.frames.first()).not.toContainText("control link");
  await expect(app.stack.locator(".preparing")).toContainText("control link");
});

test("lcmc has short addresses, unless its run needs the room or asks for it", async ({
  app,
  page,
}) => {
  const countdown = (from: number) =>
    `let fun down:int (n:int) if n == 0 then { 7 } else { down(n - 1) }; in print(down(${from}));`;
  const memory = page.getByLabel("Memory size");
  await app.open(countdown(3), "&step=4");
  await expect(app.stack.locator(".address").first()).toHaveText("9999");
  await expect(memory).toHaveValue("10,000");

  await app.open(countdown(3), "&step=4&memory=10000000");
  await expect(memory).toHaveValue("10,000,000");

  await app.open(countdown(5000), "&step=4");
  await expect(app.stack.locator(".address").first()).toHaveText("…999");
  await app.button("Run").click();
  await app.expectOutput(7);
});

test("the register of results has the name that the code gives it", async ({ app, page }) => {
  const last = page.locator(".registers dt").last();
  await app.open("let fun one:int () 1; in one();");
  await expect(last).toHaveText("tm");
  await app.open("push 1 stm ltm print halt");
  await expect(last).toHaveText("tm");
  await app.open(calls);
  await expect(last).toHaveText("rv");
});

test("after a burst of steps, the sentence and the slider show the last one", async ({
  app,
  page,
}) => {
  await app.open("push 1 pop ".repeat(40).concat("push 77 halt"), "&stride=instruction");
  // The clock stands still, so every step is part of one burst.
  await page.evaluate(() => {
    const now = performance.now();
    performance.now = () => now;
  });
  await app.button("Step").evaluate((button: HTMLElement) => {
    for (let count = 0; count < 80; count++) button.click();
  });
  await expect(app.stepField).toHaveValue("80");
  await expect(app.status).toContainText("push 77");
  await expect(page.getByRole("slider")).toHaveValue("80");
});
