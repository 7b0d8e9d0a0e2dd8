/**
 * Times the built page from choosing a file of 100,000 lines to its first step being ready.
 * Usage: npx tsx tests/bench/opening.ts
 */

import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { printTable, scratchFile } from "./measure.js";

const lines = 100_000;
const rounds = 5;

const repeated = (line: (index: number) => string) =>
  Array.from({ length: lines }, (_, index) => `${line(index)}\n`).join("");

const files = {
  "statements.mj": `int main() { int x = 0;\n${repeated((n) => `x = x + ${n};`)}return x; }`,
  "functions.fool": `let\n${repeated((n) => `fun f${n}:int (n:int) n + ${n};`)}in print(f7(1));`,
  "instructions.asm": `${repeated((n) => (n % 2 ? "pop" : `push ${n}`))}halt`,
};

const server = await preview({ root: fileURLToPath(new URL("../../web", import.meta.url)) });
const browser = await chromium.launch(chromiumLaunchOptions);

async function secondsToOpen(path: string): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(`${server.resolvedUrls?.local[0]}#code=print(1);`);
  await page.getByRole("status").getByText("Next").waitFor();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open" }).click();
  const start = performance.now();
  await (await chooser).setFiles(path);
  await page.waitForFunction(() => document.querySelector(".assembly .footnote"));
  const seconds = (performance.now() - start) / 1000;
  await page.close();
  return seconds;
}

try {
  const rows: string[][] = [];
  for (const [name, text] of Object.entries(files)) {
    const path = scratchFile(name, text);
    const times: number[] = [];
    for (let round = 0; round < rounds; round++) times.push(await secondsToOpen(path));
    const median = times.toSorted((a, b) => a - b)[Math.floor(rounds / 2)] ?? Number.NaN;
    rows.push([name, (text.length / 1e6).toFixed(1), median.toFixed(2)]);
  }
  printTable(
    `Opening 100,000 lines in the page, median of ${rounds}`,
    ["File", "MB", "Seconds"],
    rows,
  );
} finally {
  await browser.close();
  await server.close();
}
