/** What Windows needs for children, since it has no process groups. */

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import spawn from "cross-spawn";
import { trying } from "./failure.js";

/** cross-spawn hands a program that it cannot find to cmd.exe, which fails only later. */
export function canFindProgram(program: string, cwd: string | undefined): boolean {
  const { _parse } = spawn as unknown as {
    _parse(program: string, args: string[], options: object): { file?: string };
  };
  return Boolean(_parse(program, [], { cwd }).file);
}

function runSystemTool(name: string, ...args: string[]) {
  const path = join(process.env.SystemRoot ?? "C:\\Windows", "System32", name);
  return spawnSync(path, args, { stdio: ["ignore", "pipe", "ignore"], windowsHide: true });
}

/** Finds only what descends from `pid` through parents that still run. */
export function killTree(pid: number): void {
  const { status } = runSystemTool("taskkill.exe", "/pid", `${pid}`, "/t", "/f");
  // Wine's taskkill knows no /t.
  if (status === 0 || !process.env.WINECONFIGDIR) return;
  const { stdout } = runSystemTool("wbem/wmic.exe", "process", "get", "ParentProcessId,ProcessId");
  const pairs = [...`${stdout}`.replaceAll("\0", "").matchAll(/(\d+) +(\d+)/g)];
  const tree = new Set([pid]);
  for (const member of tree) {
    for (const [, parent, child] of pairs) if (Number(parent) === member) tree.add(Number(child));
  }
  for (const member of tree) trying(() => process.kill(member));
}
