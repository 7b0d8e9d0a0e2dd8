import { createToolchain } from "fool-toolchain";
import { expect, type PlaygroundPage, test } from "./playground.js";
import { shapes } from "./programs.js";

const openPair = (app: PlaygroundPage, source: string, assembly: string, fields = "") =>
  app.open(source, `&asm=${encodeURIComponent(assembly)}${fields}`);

test("assembly with an error is shown, at the line of the error", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await openPair(app, "print(1);", `${"push 1\n".repeat(60)}b nowhere\nhalt`);
  const wrong = app.assembly.getByRole("option", { name: "61 b nowhere" });
  await expect(wrong).toBeInViewport();
  await expect(wrong).toContainText(/b nowhere .*nowhere/);
  expect((await app.output.boundingBox())?.width).toBeGreaterThan(150);
});

test("for a wrong table entry, both columns show the table", async ({ app, page }) => {
  const { assembly } = (await createToolchain()).compile(shapes, { language: "fool17" });
  const wrong = assembly.replace("  Square_sides", "  Shape_sides");
  await openPair(app, shapes, wrong, "&lang=fool17&step=difference");
  const lines = (name: string) =>
    page.getByRole("list", { name, exact: true }).getByRole("listitem");
  await expect(lines("Your code")).toContainText(["Shape_sides", "Shape_corners"]);
  await expect(lines("Our code")).toContainText([
    "Square_vtable:",
    "Square_sides",
    "Shape_corners",
  ]);
});
