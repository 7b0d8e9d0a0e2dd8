/** A whole checkup, build included: of our own compiler, or of the folders in FOOL_PROJECTS. */

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { fool, printTable, root } from "./measure.js";

const commands = { native: [fool], npm: ["node", join(root, "dist/cli/main.js")] };

/** By the clock, since the JVM works on every core. The first run fills the cache. */
function coldAndWarm([program = "", ...args]: string[], project: string): string[] {
  const cache = mkdtempSync(join(tmpdir(), "fool-bench-"));
  const env = { ...process.env, XDG_CACHE_HOME: cache };
  const seconds = [0, 1].map(() => {
    const start = performance.now();
    const run = spawnSync(program, [...args, "checkup", project], { env, encoding: "utf8" });
    if (run.status !== 0 && run.status !== 1) throw new Error(run.stderr);
    return ((performance.now() - start) / 1000).toFixed(1);
  });
  rmSync(cache, { recursive: true });
  return seconds;
}

export function checkup(): void {
  const projects = process.env.FOOL_PROJECTS?.split(delimiter) ?? [
    join(root, "tests/checkup/project"),
  ];
  printTable(
    "A whole checkup, in seconds",
    ["project", ...Object.keys(commands).flatMap((name) => [`${name}, first`, `${name}, again`])],
    projects.map((project) => [
      basename(project),
      ...Object.values(commands).flatMap((command) => coldAndWarm(command, project)),
    ]),
  );
}
