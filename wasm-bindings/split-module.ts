/**
 * Writes fool.wasm and fool-compare.wasm from the linked module. The second has the functions that
 * only a comparison needs, a fifth of the code, so that a page can do without them until it does.
 *
 * usage: split-module.ts BUILD_FOLDER OUT_FOLDER
 */

import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** All of the comparison is reached through these: two in glue.cpp, and a virtual method. */
const entryNames = ["comparisonJson", "startPair", "Lockstep::notice"];
const features = ["mutable-globals", "sign-ext", "bulk-memory", "nontrapping-float-to-int"];
const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

const [build = "", out = ""] = process.argv.slice(2);
const linked = join(build, "fool.wasm");
const primary = join(out, "fool.wasm");
const secondary = join(out, "fool-compare.wasm");

function binaryen(tool: string, ...args: string[]): string {
  const root = execFileSync("em-config", ["BINARYEN_ROOT"], { encoding: "utf8" }).trim();
  const flags = tool === "wasm-dis" ? [] : features.map((feature) => `--enable-${feature}`);
  const options = { encoding: "utf8", maxBuffer: 1 << 28 } as const;
  return execFileSync(join(root, "bin", tool), [...flags, ...args], options);
}

/** As text, in which the functions are named by number from the first that is not imported. */
function disassemble(file: string): { head: string; functions: string[] } {
  const text = binaryen("wasm-dis", file).replace(/\)\s*$/, "");
  const [head = "", ...functions] = text.split(/^(?= \(func \$)/m);
  return { head, functions };
}

function numbersIn(text: string, pattern: RegExp): number[] {
  return [...text.matchAll(pattern)].map(([, number]) => Number(number));
}

function comparisonOnly(head: string, functions: string[]): Set<number> {
  const imported = head.match(/^ \(import .*\(func /gm)?.length ?? 0;
  const symbols = readFileSync(join(build, "fool.js.symbols"), "utf8").split("\n");
  const entries = entryNames.map((name) => {
    const symbol = symbols.find((line) => line.includes(`::${name}`));
    if (symbol === undefined) throw new Error(`the module has no function ${name}`);
    return Number.parseInt(symbol, 10) - imported;
  });
  // What JavaScript or an indirect call can reach must stay, and so must all that it calls.
  const roots = numbersIn(
    head.match(/^ \((elem|export) .*/gm)?.join("\n") ?? "",
    /(?<!elem|table|memory) \$(\d+)/g,
  );
  const staying = new Set(roots.filter((number) => !entries.includes(number)));
  for (const number of staying) {
    for (const callee of numbersIn(functions[number] ?? "", /call \$(\d+)/g)) staying.add(callee);
  }
  return new Set([...functions.keys()].filter((number) => !staying.has(number)));
}

/** gzip only sees 32 KB back, and C++ templates make many functions that are nearly the same. */
function withLikeBesideLike(functions: string[]): string[] {
  const shapes = new Map(functions.map((text) => [text, text.replace(/[\d\s]+/g, "")]));
  const shapeOf = (text: string) => shapes.get(text) ?? "";
  return [...functions].sort((one, other) =>
    shapeOf(one) === shapeOf(other) ? 0 : shapeOf(one) < shapeOf(other) ? -1 : 1,
  );
}

function split(): void {
  const { head, functions } = disassemble(linked);
  const leaving = [...comparisonOnly(head, functions)].join(",");
  binaryen(
    "wasm-split",
    linked,
    `--split-funcs=${leaving}`,
    "--export-prefix=%",
    "-o1",
    primary,
    "-o2",
    secondary,
  );
  // Without the comparison, more is unused or constant. On inlining, see CMakeLists.txt.
  binaryen("wasm-opt", primary, "-O2", "--one-caller-inline-max-function-size=16", "-o", primary);
  const rest = disassemble(primary);
  const text = join(build, "fool.wat");
  writeFileSync(text, `${rest.head}${withLikeBesideLike(rest.functions).join("")})\n`);
  binaryen("wasm-as", text, "-o", primary);
}

try {
  split();
} catch (error) {
  // Binaryen's tools differ between versions, and one file does the same work as two.
  console.warn(`fool.wasm is left whole, and so larger than it could be: ${error}`);
  copyFileSync(linked, primary);
  writeFileSync(secondary, emptyModule);
}
