// The recipes of docs/install.md for esbuild, webpack and CommonJS. Vite is in installed.test.ts.

import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import { buildSync, type Format } from "esbuild";
import { preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { root, samples, scratchFolder, succeed } from "../support/outside.js";

const project = scratchFolder();
const installed = join(project, "node_modules/fool-toolchain");
const entry = join(project, "main.js");
let browser: Browser;

beforeAll(async () => {
  for (const name of ["package.json", "dist"]) {
    cpSync(join(root, name), join(installed, name), { recursive: true });
  }
  writeFileSync(
    entry,
    `import { createToolchain } from "fool-toolchain";
     import "fool-toolchain/playground";
     window.answer = () =>
       createToolchain().then((fool) => fool.run("print(6 * 7);").output, (e) => e.message);`,
  );
  browser = await chromium.launch(chromiumLaunchOptions);
});

afterAll(() => browser?.close());

function copyFiles(folder: string) {
  for (const name of ["fool.wasm", "playground-worker.js"]) {
    cpSync(join(installed, "dist", name), join(folder, name));
  }
}

/** Opens a page that loads `site`/js/main.js. */
async function open(site: string, format: Format, attributes = ""): Promise<Page> {
  writeFileSync(
    join(site, "index.html"),
    `<script src="js/main.js" ${format === "esm" ? 'type="module"' : "defer"}></script>
     <fool-playground source="print(6 * 7);" ${attributes}></fool-playground>`,
  );
  const server = await preview({
    root: project,
    configFile: false,
    appType: "mpa",
    build: { outDir: site },
    preview: { port: 0 },
  });
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    await server.close();
  });
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  return page;
}

async function expectElementToRun(page: Page) {
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByRole("region", { name: "Output" }).getByText("42").first().waitFor();
}

function bundleWithEsbuild(name: string, format: Format): string {
  const site = join(project, name);
  const outdir = join(site, "js");
  buildSync({ entryPoints: [entry], bundle: true, format, outdir, logLevel: "error" });
  return site;
}

test.each(["esm", "iife"] as const)("esbuild, %s, with the files beside it", async (format) => {
  const site = bundleWithEsbuild(format, format);
  copyFiles(join(site, "js"));
  const page = await open(site, format);
  expect(await page.evaluate("answer()")).toEqual([42]);
  await expectElementToRun(page);
});

test.each(["esm", "iife"] as const)("esbuild, %s, names a missing file", async (format) => {
  const page = await open(bundleWithEsbuild(`bare-${format}`, format), format);
  expect(await page.evaluate("answer()")).toMatch(/\/js\/fool\.wasm: .*404.*createToolchain/);
  expect(await page.getByRole("alert").first().innerText()).toMatch(
    /\/js\/(fool\.wasm|playground-worker\.js)/,
  );
});

test("the element can be told where its files are", async () => {
  const site = bundleWithEsbuild("elsewhere", "iife");
  copyFiles(join(site, "fool"));
  await expectElementToRun(await open(site, "iife", 'files="fool/"'));
});

test("webpack copies the files by itself", async () => {
  const site = join(project, "webpack");
  const errors = await new Promise((resolve, reject) => {
    const output = { path: join(site, "js") };
    const optimization = { minimize: false };
    webpack(
      { mode: "production", context: project, entry, output, optimization },
      (error, stats) =>
        error ? reject(error) : resolve(stats?.compilation.errors.map(({ message }) => message)),
    );
  });
  expect(errors).toEqual([]);
  const page = await open(site, "iife");
  expect(await page.evaluate("answer()")).toEqual([42]);
  await expectElementToRun(page);
});

test("the manual's CommonJS sample runs, as it is and bundled", async () => {
  const [sample] = samples("install.md", "js");
  writeFileSync(join(project, "grader.cjs"), sample?.code ?? "");
  expect(await succeed(project, process.execPath, "grader.cjs")).toBe(sample?.output);

  const outdir = join(project, "server");
  mkdirSync(outdir);
  const entryPoints = [join(project, "grader.cjs")];
  buildSync({ entryPoints, bundle: true, platform: "node", outdir, logLevel: "error" });
  await expect(succeed(project, process.execPath, "server/grader.js")).rejects.toThrow(
    /cannot load the toolchain from .*server\/fool\.wasm/,
  );
  copyFiles(outdir);
  expect(await succeed(project, process.execPath, "server/grader.js")).toBe(sample?.output);
});
