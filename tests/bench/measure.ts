/** What the benchmarks share: where things are, timing a command, and printing a table. */

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const fool = join(root, "build/native/fool");
export const tsx = join(root, "node_modules/.bin/tsx");

/** Processor time, user and system, which other work on the computer disturbs less than the clock. */
export interface Timing {
  seconds: number;
  output: string;
}

export function scratchFile(name: string, text = ""): string {
  const folder = join(root, "build/bench");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export function execute(command: string, ...args: string[]): { stdout: string; stderr: string } {
  const run = spawnSync(command, args, { encoding: "utf8", cwd: root, maxBuffer: 1 << 28 });
  if (run.status !== 0) {
    throw new Error(`${command} ${args.join(" ")} failed: ${run.error ?? run.stderr}`);
  }
  return run;
}

function timeInShell(line: string, command: string[]): Timing {
  const script = `LC_ALL=C; TIMEFORMAT="%3U %3S"; ${line}`;
  const { stdout, stderr } = execute("bash", "-c", script, "bash", ...command);
  const [user, system] = stderr.trim().split(/\s+/).slice(-2).map(Number);
  return { seconds: (user ?? NaN) + (system ?? NaN), output: stdout };
}

export const timeCommand = (...command: string[]) => timeInShell('time "$@"', command);
/** For a command whose output says how it ended. */
export const timeAnyExit = (...command: string[]) => timeInShell('time "$@"; true', command);

export function fastestOf(runs: number, ...command: string[]): number {
  return Math.min(...Array.from({ length: runs }, () => timeCommand(...command).seconds));
}

export function printTable(title: string, heading: string[], rows: string[][]): void {
  const line = (cells: string[]) => `| ${cells.join(" | ")} |`;
  const rule = `|---|${"--:|".repeat(heading.length - 1)}`;
  console.log([`\n${title}\n`, line(heading), rule, ...rows.map(line)].join("\n"));
}
