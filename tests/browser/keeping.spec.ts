import { readFileSync } from "node:fs";
import { expect, test } from "./playground.js";
import { calls } from "./programs.js";

test("a draft survives a reload, an example and a link", async ({ app, page }) => {
  await app.visit();
  await app.editor.fill("print(111);");
  await page.reload();
  await expect(app.editor).toHaveText("print(111);");

  await app.editor.fill("print(222);");
  await app.openExample("Sorting a list");
  await app.editor.press("Control+z");
  await expect(app.editor).toContainText("Sorting a list");
  await page.goto("./#code=print(333)%3B");
  await expect(app.editor).toHaveText("print(333);");
  await app.editor.fill("print(444);");

  await app.button("Drafts").click();
  const drafts = page.getByRole("dialog").getByRole("listitem");
  await expect(drafts).toContainText(["print(444);", "print(222);"]);
  await drafts.first().getByRole("button", { name: "Delete" }).click();
  await app.button("Delete for good").click();
  await expect(drafts).toHaveCount(1);
  await drafts.getByText("print(222);").click();
  await expect(app.editor).toHaveText("print(222);");
});

test("full storage gets a message, and the draft is kept for the visit", async ({ app, page }) => {
  await app.visit();
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await app.editor.fill("print(111);");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await app.button("New").click();
  await app.button("Drafts").click();
  await page.getByRole("dialog").getByText("print(111);").click();
  await expect(app.editor).toHaveText("print(111);");
});

test("a share link brings back the language, memory, input and step", async ({ app, page }) => {
  await app.open("int main() {\nint x = read();\nwrite(x);\nreturn 0; }", "&memory=321");
  await app.output.getByLabel("Input").fill("17 4");
  await app.runTo(4);
  const step = await app.stepField.inputValue();
  await app.button("Share").click();
  const field = page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/\/web\/dist\/#v=1&/);
  await app.visit(new URL(await field.inputValue()).hash);

  await expect(app.stepField).toHaveValue(step);
  await expect(page.getByLabel("Language")).toHaveValue("minijava");
  await expect(page.getByLabel("Memory size")).toHaveValue("321");
  await expect(app.output.getByLabel("Input")).toHaveValue("17 4");
  await app.expectOutput(17);
});

test("a damaged link gets a message, and leaves the draft in place", async ({ app, page }) => {
  await app.visit();
  await app.editor.fill("print(111);");
  await app.visit("#v=1&z=eJzT11I4");
  await expect(page.getByRole("alert")).toContainText("link is damaged");
  await expect(app.editor).toHaveText("print(111);");
  await app.button("Dismiss").click();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("a link opens with a sentence's full stop after it, and ends earlier messages", async ({
  app,
  page,
}) => {
  await app.open("print(111);");
  await app.button("Share").click();
  const field = page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/&z=/);
  await expect(page.getByRole("alert")).toBeHidden();
  const link = await field.inputValue();

  await app.visit("#v=1&z=eJzT11I4");
  await expect(page.getByRole("alert")).toContainText("link is damaged");
  await page.goto(`${link}).`);
  await expect(app.editor).toHaveText("print(111);");
  await expect(page.getByRole("alert")).toBeHidden();
});

test("Share warns of a link that is very long, or that leads to a file", async ({ app, page }) => {
  const numbers = Array.from({ length: 1000 }, (_, index) => index ** 3);
  await app.open(`print(1); /* ${numbers} */`);
  await app.button("Share").click();
  await expect(page.getByRole("alert")).toContainText(/very long: \d,\d{3} characters/);

  const other = await page.context().browser()?.newPage();
  if (!other) throw new Error("there is no browser");
  await other.goto(new URL("../../dist/playground.html", import.meta.url).href);
  await other.getByRole("button", { name: "Share" }).click();
  await expect(other.getByRole("alert")).toContainText("only on this computer");
  await other.close();
});

test("a file that is no text is refused, and makes no draft", async ({ app, page }) => {
  await app.open("print(111);");
  for (const [name, path] of [
    ["page.png", "../../docs/images/page.png"],
    ["program.fool", "../../dist/fool.wasm"],
  ] as const) {
    await app.drop({ [name]: readFileSync(new URL(path, import.meta.url)).subarray(0, 20_000) });
    await expect(page.getByRole("alert").last()).toContainText(`${name} is not a text file`);
  }
  await expect(app.editor).toHaveText("print(111);");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await app.drop({ "dos.fool": "print(222);\r\n\x1a" });
  await expect(app.editor).toContainText("print(222);");
  await expect(page.getByRole("alert")).toBeHidden();
});

const saved = "/* perché <b>€</b> */\r\nprint(\u00a06 * 7);";
const shown = ["/* perché <b>€</b> */", "print(\u00a06 * 7);"];
const encodings = {
  "UTF-8 with a mark": Buffer.from(`\ufeff${saved}`),
  "UTF-16": Buffer.from(`\ufeff${saved}`, "utf16le"),
  "Windows-1252": Buffer.from(saved.replace("€", "\x80"), "latin1"),
};

test("files open however they were saved, and their text stays text", async ({ app, page }) => {
  await app.visit();
  for (const [name, buffer] of Object.entries(encodings)) {
    await app.button("New").click();
    const chooser = page.waitForEvent("filechooser");
    await app.button("Open").click();
    await (await chooser).setFiles({ name: `${name}.fool`, mimeType: "text/plain", buffer });
    await expect(app.editor.locator(".cm-line")).toHaveText(shown);
    await app.button("Run").click();
    await app.expectOutput(42);
  }
});

test("a file can be dropped on the editor, and text pasted from a slide", async ({ app, page }) => {
  await app.visit();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], "dropped.fool"));
      return data;
    },
    [...encodings["UTF-16"]],
  );
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await expect(app.editor.locator(".cm-line")).toHaveText(shown);

  await app.editor.press("Control+a");
  await app.editor.evaluate((editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "\ufeffprint(\u200b5\u00a0\u2212 3);\r");
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(app.source.locator(".cm-lintRange-error")).toHaveText("\u2212");
});

test("the source and its assembly can be downloaded", async ({ app }) => {
  await app.open(calls);
  expect(await app.download("Download")).toEqual(["shared-program.mj", calls]);
  await app.button("Share").click();
  expect(await app.download("Download the assembly")).toEqual([
    "shared-program.asm",
    expect.stringContaining("square:"),
  ]);
});

test("a download keeps the name of its file, and tells titles apart", async ({ app }) => {
  const java = "public class Factorial { public static void main(String[] a) { } }";
  await app.visit();
  await app.drop({ "Factorial.java": java });
  await expect(app.editor).toHaveText(java);
  expect(await app.download("Download")).toEqual(["Factorial.java", java]);
  for (const title of ["1.2", "1.3"]) {
    await app.open("print(1);", `&title=Lab ${title}`);
    expect(await app.download("Download")).toEqual([`lab-${title}.fool`, "print(1);"]);
  }
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the page works offline after one visit", async ({ app, page, context }) => {
    await app.visit();
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await context.setOffline(true);
    await app.open(calls);
    await app.button("Run").click();
    await app.expectOutput(9, 25);
    expect(await page.evaluate(async () => (await document.fonts.load("13px Geist")).length)).toBe(
      1,
    );
    await app.button("Reference").click();
    await expect(page.getByRole("article")).toContainText("lcmc");
  });
});
