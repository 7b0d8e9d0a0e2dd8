/** Start-up, the cost of collecting, and what a browser has to download. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { withFolder } from "./in-chromium.js";
import { execute, fastestOf, fool, printTable, root, scratchFile } from "./measure.js";

function startUpOf(...command: string[]): { milliseconds: number; megabytes: number } {
  const report = scratchFile("start-up.json");
  const quoted = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  execute(
    "hyperfine",
    "--shell=none",
    "--warmup=20",
    "--runs=500",
    "--export-json",
    report,
    quoted,
  );
  const [{ user, system }] = JSON.parse(readFileSync(report, "utf8")).results;
  const kilobytes = Number(execute("time", "--format=%M", ...command).stderr);
  return { milliseconds: (user + system) * 1000, megabytes: kilobytes / 1024 };
}

export function startUp(): void {
  const program = scratchFile("one-line.fool", "print(1 + 2);");
  const lua = startUpOf("lua5.4", scratchFile("one-line.lua", "print(1 + 2)"));
  const starts = Object.entries({
    "`lua5.4`": lua,
    "`fool run`": startUpOf(fool, "run", program),
    "`fool run --memory 250000000`": startUpOf(fool, "run", program, "--memory", "250000000"),
  });
  printTable(
    "Start-up, on a one-line program:",
    ["Command", "time", "against Lua", "resident"],
    starts.map(([name, { milliseconds, megabytes }]) => [
      name,
      `${milliseconds.toFixed(2)} ms`,
      (milliseconds / lua.milliseconds).toFixed(1),
      `${megabytes.toFixed(1)} MB`,
    ]),
  );
}

/** Keeps a tree of `live` objects, and makes twenty times as much garbage. */
function collectorRow(live: number, memory: number): string[] {
  const file = scratchFile(
    "collector.fool",
    `class Tree {}
     class Node implements Tree (Tree left, Tree right);
     let
       Tree tree(int size)
         if size < 3 then { new Tree() } else { new Node(tree(size / 2), tree(size / 2 - 1)) };
       Tree kept = tree(${live});
       int waste(int times)
         if times == 1 then { if tree(1023) == kept then { 1 } else { 0 } }
         else { waste(times / 2) + waste(times - times / 2) };
     in waste(${Math.round(live / 50)});`,
  );
  const command = ["run", file, "--lang", "fool17", "--memory", String(memory), "--json"];
  const { allocated, collections } = JSON.parse(execute(fool, ...command).stdout).heap;
  const nanoseconds = (fastestOf(3, fool, ...command) * 1e9) / allocated;
  const counts = [live, memory, allocated, collections].map((n) => n.toLocaleString("en"));
  return [...counts, `${nanoseconds.toFixed(0)} ns`];
}

export function collector(): void {
  printTable(
    "The collector:",
    ["Tree kept alive", "words of memory", "objects made", "collections", "time for each object"],
    [
      collectorRow(2 ** 18 - 1, 25_000_000),
      collectorRow(2 ** 18 - 1, 250_000_000),
      collectorRow(10 * 2 ** 18 - 1, 250_000_000),
    ],
  );
}

export async function sizes(): Promise<void> {
  const gzipped = (files: Iterable<string>) => {
    const bytes = [...files].map((file) => gzipSync(readFileSync(file), { level: 9 }).length);
    return `${Math.ceil(bytes.reduce((sum, size) => sum + size) / 1000)} KB`;
  };
  const firstLoad = await withFolder("web/dist", async (page, served) => {
    await page.getByRole("button", { name: "Step", exact: true }).click();
    await page.waitForLoadState("networkidle");
    return gzipped(served);
  });
  printTable(
    "Downloads:",
    ["What", "gzipped"],
    [
      ["`fool.wasm`", gzipped([join(root, "dist/fool.wasm")])],
      ["all that the page loads up to its first step", firstLoad],
    ],
  );
}
