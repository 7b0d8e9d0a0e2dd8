/** Each program of programs/ beside its twins in Lua and C. */

import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { timeInChromium } from "./in-chromium.js";
import {
  execute,
  fool,
  printTable,
  root,
  scratchFile,
  type Timing,
  timeAnyExit,
  timeCommand,
  tsx,
} from "./measure.js";

interface Program {
  name: string;
  ours: string;
  /** As text it has no frame maps, like any other compiler's. */
  assembly: string;
  steps: number;
  lua: string;
  c: string;
}

/** A run of only a part has no output to compare. */
type Measure = Pick<Timing, "seconds"> & Partial<Timing>;

interface Runner {
  name: string;
  /** The fastest run counts. */
  runs: number;
  /** Nothing if it cannot run this program. */
  time(program: Program): Measure | Promise<Measure> | undefined;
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

/** The slower engines run only this much of a program. */
const sampledSteps = 100_000_000;

/** The time that all the program's steps would take, at the rate of its first ones. */
function sample(program: Program, ...args: string[]): Measure {
  const command = [fool, ...args, "--max-steps", String(sampledSteps), "--json"];
  const { seconds, output } = timeAnyExit(...command);
  if (JSON.parse(output).status !== "limit") {
    throw new Error(`${command.join(" ")} stopped before its limit: ${output}`);
  }
  return { seconds: (seconds * program.steps) / sampledSteps };
}

const lua: Runner = { name: "Lua 5.4", runs: 2, time: (p) => timeCommand("lua5.4", p.lua) };
const rivals: Runner[] = [
  { name: "native", runs: 2, time: (p) => timeCommand(fool, "run", p.ours) },
  { name: "Node", runs: 2, time: (p) => timeInNode(p.ours) },
  { name: "Chromium", runs: 2, time: (p) => timeInChromium(p.ours) },
  { name: "stepping", runs: 2, time: (p) => sample(p, "run", p.assembly, "--engine", "step") },
  { name: "sanitizer", runs: 2, time: (p) => sample(p, "run", p.assembly, "--sanitize") },
  {
    name: "compare",
    runs: 1,
    time: (p) => (p.name.endsWith(".fool") ? sample(p, "compare", p.ours, p.assembly) : undefined),
  },
  { name: "LuaJIT", runs: 1, time: (p) => timeCommand("luajit", forLuaJit(p.lua)) },
  { name: "luajit -joff", runs: 1, time: (p) => timeCommand("luajit", "-joff", forLuaJit(p.lua)) },
  { name: "wasmoon", runs: 1, time: (p) => timeInNode(p.lua) },
  { name: "C -O2", runs: 1, time: (p) => timeCommand(compiled(p.c)) },
];

const folder = join(root, "tests/bench/programs");

function prepared(name: string): Program {
  const ours = join(folder, name);
  const twin = join(folder, parse(name).name);
  const assembly = name.endsWith(".asm")
    ? ours
    : scratchFile("built.asm", execute(fool, "build", ours).stdout);
  const { steps } = JSON.parse(execute(fool, "run", ours, "--json").stdout);
  return { name, ours, assembly, steps, lua: `${twin}.lua`, c: `${twin}.c` };
}

/** The runners take turns, so that a slow spell of the computer falls on all of them. */
async function secondsOf(program: Program, runners: Runner[]): Promise<number[]> {
  const fastest = runners.map(() => Infinity);
  let agreed: string | undefined;
  for (let round = 0; runners.some(({ runs }) => round < runs); round++) {
    for (const [index, runner] of runners.entries()) {
      if (round >= runner.runs) continue;
      const { seconds = NaN, output } = (await runner.time(program)) ?? {};
      agreed ??= output?.trim();
      if (output !== undefined && output.trim() !== agreed) {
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

function ratioText(ratio: number): string {
  if (Number.isNaN(ratio)) return "";
  return ratio.toFixed(ratio < 0.1 ? 3 : ratio < 10 ? 2 : 0);
}

export async function speed(): Promise<void> {
  const rows: string[][] = [];
  const columns: number[][] = rivals.map(() => []);
  for (const name of readdirSync(folder).filter((file) => !/\.(lua|c)$/.test(file))) {
    console.error(`running ${name}`);
    const program = prepared(name);
    const [luaSeconds = NaN, ...seconds] = await secondsOf(program, [lua, ...rivals]);
    const ratios = seconds.map((time) => luaSeconds / time);
    for (const [index, ratio] of ratios.entries()) {
      if (!Number.isNaN(ratio)) columns[index]?.push(ratio);
    }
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
