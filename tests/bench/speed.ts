/** Each program of programs/ beside its twins in Lua and C. */

import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { timeInChromium } from "./in-chromium.js";
import {
  execute,
  fastestOf,
  fool,
  printTable,
  root,
  scratchFile,
  type Timing,
  timeCommand,
  tsx,
} from "./measure.js";

interface Program {
  name: string;
  ours: string;
  lua: string;
  c: string;
}

interface Runner {
  name: string;
  /** The fastest run counts. */
  runs: number;
  time(program: Program): Timing | Promise<Timing>;
}

function timeInNode(file: string): Timing {
  return JSON.parse(execute(tsx, "tests/bench/in-node.ts", file).stdout);
}

/** LuaJIT speaks Lua 5.1, which has no `//`. */
function forLuaJit(file: string): string {
  const division = /(\w*(?:\([^()]*\))?) \/\/ (\d+)/g;
  const text = readFileSync(file, "utf8").replace(division, "floor($1 / $2)");
  return scratchFile("twin.lua", `local floor = math.floor\n${text}`);
}

function compiled(file: string): string {
  const executable = scratchFile("twin");
  execute("cc", "-O2", file, "-o", executable);
  return executable;
}

const lua: Runner = { name: "Lua 5.4", runs: 3, time: (p) => timeCommand("lua5.4", p.lua) };
const rivals: Runner[] = [
  { name: "native", runs: 3, time: (p) => timeCommand(fool, "run", p.ours) },
  { name: "Node", runs: 3, time: (p) => timeInNode(p.ours) },
  { name: "Chromium", runs: 2, time: (p) => timeInChromium(p.ours) },
  { name: "stepping", runs: 1, time: (p) => timeCommand(fool, "run", p.ours, "--engine", "step") },
  { name: "luajit -joff", runs: 2, time: (p) => timeCommand("luajit", "-joff", forLuaJit(p.lua)) },
  { name: "wasmoon", runs: 1, time: (p) => timeInNode(p.lua) },
  { name: "C -O2", runs: 3, time: (p) => timeCommand(compiled(p.c)) },
];

function programs(): Program[] {
  const folder = join(root, "tests/bench/programs");
  return readdirSync(folder)
    .filter((file) => !/\.(lua|c)$/.test(file))
    .map((file) => {
      const twin = join(folder, parse(file).name);
      return { name: file, ours: join(folder, file), lua: `${twin}.lua`, c: `${twin}.c` };
    });
}

/** The runners take turns, so that a slow spell of the computer falls on all of them. */
async function secondsOf(program: Program, runners: Runner[]): Promise<number[]> {
  const fastest = runners.map(() => Infinity);
  let agreed: string | undefined;
  for (let round = 0; runners.some(({ runs }) => round < runs); round++) {
    for (const [index, runner] of runners.entries()) {
      if (round >= runner.runs) continue;
      const { seconds, output } = await runner.time(program);
      agreed ??= output.trim();
      if (output.trim() !== agreed) {
        throw new Error(`${program.name} prints ${output} on ${runner.name}, not ${agreed}`);
      }
      fastest[index] = Math.min(fastest[index] as number, seconds);
    }
  }
  return fastest;
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

const ratioText = (ratio: number) => ratio.toFixed(ratio < 10 ? 2 : 0);

export async function speed(): Promise<void> {
  const rows: string[][] = [];
  const columns: number[][] = rivals.map(() => []);
  for (const program of programs()) {
    console.error(`running ${program.name}`);
    const [luaSeconds = NaN, ...seconds] = await secondsOf(program, [lua, ...rivals]);
    const ratios = seconds.map((time) => luaSeconds / time);
    for (const [index, ratio] of ratios.entries()) columns[index]?.push(ratio);
    rows.push([program.name, `${luaSeconds.toFixed(2)} s`, ...ratios.map(ratioText)]);
  }
  rows.push([
    "**geometric mean**",
    "",
    ...columns.map((c) => `**${ratioText(geometricMean(c))}**`),
  ]);
  rows.push(["worst", "", ...columns.map((column) => ratioText(Math.min(...column)))]);
  const heading = ["Program", lua.name, ...rivals.map(({ name }) => name)];
  printTable("Speed, as a multiple of Lua 5.4's:", heading, rows);
}

export function engines(): void {
  const recursion = readFileSync(join(root, "tests/bench/programs/recursion.fool"), "utf8");
  const file = scratchFile("fib.fool", recursion.replace(/fib\(\d+\)/, "fib(35)"));
  const fast = fastestOf(3, fool, "run", file);
  const step = fastestOf(1, fool, "run", file, "--engine", "step");
  printTable(
    "The two engines:",
    ["Program", "fast", "stepping", "ratio"],
    [["fib(35)", `${fast.toFixed(2)} s`, `${step.toFixed(2)} s`, ratioText(step / fast)]],
  );
}
