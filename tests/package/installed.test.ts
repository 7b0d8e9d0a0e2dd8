// Installs the package outside the checkout, both ways, and uses it in every setting.

import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import { createToolchain } from "fool-toolchain";
import { publint } from "publint";
import ts from "typescript";
import { build, createServer, type InlineConfig, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { copyRepository, root, samples, scratchFolder, succeed } from "../support/outside.js";
import { deepestAccepted, nested, nestingShapes } from "./nesting.js";
import { countTo, factorial } from "./support.js";

const scratch = scratchFolder();
const repository = join(scratch, "repository");
const tarball = join(root, "web/dist/fool-toolchain.tgz");
let browser: Browser;

beforeAll(async () => {
  await copyRepository(repository);
  browser = await chromium.launch(chromiumLaunchOptions);
});

afterAll(() => browser?.close());

/** Opens the site, and fails the test if it logs an error or asks any other host for anything. */
async function open(server: { resolvedUrls: { local: string[] } | null; close(): Promise<void> }) {
  const url = server.resolvedUrls?.local[0] ?? "";
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (entry) => entry.type() === "error" && problems.push(entry.text()));
  page.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) problems.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    await server.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return page;
}

async function expectSiteToWork(page: Page) {
  const source = countTo(100_000);
  expect(await page.evaluate(async (s) => (await window.runInPage(s)).result, source)).toBe(1e5);
  expect(await page.evaluate(async (s) => (await window.runInWorker(s)).result, source)).toBe(1e5);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByRole("region", { name: "Output" }).getByText("42").first().waitFor();
}

test("the tarball is clean under publint", async () => {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  expect(messages).toEqual([]);
});

describe.each(["npm pack", "git"])("installed from %s", (origin) => {
  const project = join(scratch, origin);
  const site: InlineConfig = {
    root: project,
    base: "/course/",
    configFile: false,
    logLevel: "warn",
  };

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module", "private": true }');
    const spec = origin === "git" ? `git+file://${repository}` : tarball;
    await succeed(
      project,
      "npm",
      "install",
      "--prefer-offline",
      "--no-audit",
      "--allow-git=all",
      spec,
    );

    // As JavaScript, so that one site serves with a bundler and without.
    const sources = join(root, "tests/package/site");
    cpSync(join(sources, "index.html"), join(project, "index.html"));
    for (const name of ["main", "worker"]) {
      const code = readFileSync(join(sources, `${name}.ts`), "utf8");
      const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
      writeFileSync(join(project, `${name}.js`), ts.transpile(code, options));
    }
  });

  /** Serves the files as they are, under a policy that allows nothing but them. */
  async function openPlainSite() {
    const outDir = join(project, "plain");
    cpSync(join(project, "node_modules/fool-toolchain/dist"), join(outDir, "fool"), {
      recursive: true,
    });
    for (const name of ["index.html", "main.js", "worker.js"]) {
      const text = readFileSync(join(project, name), "utf8");
      writeFileSync(
        join(outDir, name),
        text
          .replace('"fool-toolchain"', '"./fool/index.js"')
          .replace('"fool-toolchain/playground"', '"./fool/playground.js"'),
      );
    }
    const headers = {
      "Content-Security-Policy":
        "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; img-src data:",
    };
    return open(await preview({ ...site, build: { outDir }, preview: { port: 0, headers } }));
  }

  test("the manual's samples have the right types and print what it shows", async () => {
    const blocks = samples("js-api.md", "ts");
    expect(blocks.length).toBeGreaterThan(3);
    const files = blocks.map(({ code }, i) => {
      writeFileSync(join(project, `sample${i}.ts`), code);
      return `sample${i}.ts`;
    });
    const tsc = join(root, "node_modules/.bin/tsc");
    await succeed(project, tsc, "--strict", "--module", "nodenext", "--target", "es2022", ...files);
    for (const [i, { output }] of blocks.entries()) {
      expect(await succeed(project, process.execPath, `sample${i}.js`)).toBe(output);
    }
  });

  test("npx fool", async () => {
    writeFileSync(join(project, "factorial.fool"), factorial);
    for (const name of ["fool", "fool-toolchain"]) {
      expect(await succeed(project, "npx", "--no", name, "run", "factorial.fool")).toBe("120\n");
    }
    writeFileSync(join(project, "suite.yml"), 'one: [print(1);, "1"]');
    expect(await succeed(project, "npx", "--no", "fool", "test", "suite.yml")).toContain(
      "1 passed",
    );
  });

  test("it brings ANTLR, and no script that npm would warn about", () => {
    expect(readdirSync(join(project, "node_modules/antlr4ng-cli")).join()).toContain(".jar");
    const manifest = readFileSync(
      join(project, "node_modules/fool-toolchain/package.json"),
      "utf8",
    );
    expect(manifest).not.toMatch(/"(prepare|(pre|post)?install)":/);
  });

  test("under Vite's development server", async () => {
    const server = await createServer({ ...site, server: { port: 0 } });
    await expectSiteToWork(await open(await server.listen()));
  });

  test("built by Vite", async () => {
    await build({ ...site, build: { chunkSizeWarningLimit: Infinity } });
    await expectSiteToWork(await open(await preview({ ...site, preview: { port: 0 } })));
  });

  test("from a plain script, under a strict content security policy", async () => {
    await expectSiteToWork(await openPlainSite());
  });

  // A worker has the smallest stack of all, and a new one runs unoptimised code.
  test("the deepest programs compile in a worker", async () => {
    const fool = await createToolchain();
    const page = await openPlainSite();
    for (const shape of nestingShapes) {
      const { source, language } = nested(shape, deepestAccepted(fool, shape));
      const run = page.evaluate(([s, language]) => window.runInWorker(s, { language }), [
        source,
        language,
      ] as const);
      await expect(run, shape).resolves.toMatchObject({ output: [1] });
    }
  });
});
