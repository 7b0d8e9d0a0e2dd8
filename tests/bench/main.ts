/** Runs the benchmarks that are named, or all of them, and prints their tables as Markdown. */

import { cpus } from "node:os";
import { join } from "node:path";
import { compilation } from "./compilation.js";
import { collector, sizes, startUp } from "./footprint.js";
import { execute, root } from "./measure.js";
import { engines, speed } from "./speed.js";

function script(name: string): () => void {
  const tsx = join(root, "node_modules/.bin/tsx");
  return () => console.log(`\n${execute(tsx, join(root, "tests/bench", name)).stdout.trim()}`);
}

const benchmarks = new Map<string, () => void | Promise<void>>([
  ["speed", speed],
  ["engines", engines],
  ["compilation", compilation],
  ["start-up", startUp],
  ["collector", collector],
  ["sizes", sizes],
  ["time-travel", script("time-travel.ts")],
  ["page", script("page-stepping.ts")],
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
