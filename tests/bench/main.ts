/** Runs the benchmarks that are named, or all of them, and prints their tables as Markdown. */

import { cpus } from "node:os";
import { checkup } from "./checkup.js";
import { compilation } from "./compilation.js";
import { collector, sizes, startUp } from "./footprint.js";
import { execute, scratchFile, tsx } from "./measure.js";
import { speed } from "./speed.js";

function relay(command: string, ...args: string[]): void {
  console.log(`\n${execute(command, ...args).stdout.trim()}`);
}

/** It looks inside the core, so it is C++. CMake builds it only along with all the tests. */
function timeTravel(): void {
  const executable = scratchFile("time-travel");
  const sources = ["tests/bench/time_travel.cpp", "build/native/core/libfool.a"];
  execute("c++", "-std=c++20", "-O2", "-Icore", "-Icore/include", ...sources, "-o", executable);
  relay(executable);
}

const benchmarks = new Map<string, () => void | Promise<void>>([
  ["speed", speed],
  ["compilation", compilation],
  ["start-up", startUp],
  ["collector", collector],
  ["sizes", sizes],
  ["checkup", checkup],
  ["time-travel", timeTravel],
  ["page", () => relay(tsx, "tests/bench/page-stepping.ts")],
  ["opening", () => relay(tsx, "tests/bench/opening.ts")],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...benchmarks.keys()];
const unknown = names.find((name) => !benchmarks.has(name));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". Choose from: ${[...benchmarks.keys()].join(" ")}`,
  );
  process.exit(2);
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of names) await benchmarks.get(name)?.();
