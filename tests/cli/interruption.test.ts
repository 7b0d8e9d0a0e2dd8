// However the command is ended, it leaves no child and no scratch file.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { folderWith, foolPath, packagePath } from "./fool.js";

const patience = { timeout: 60_000 };

/** A process that has ended stays listed until its parent asks, which in a container may be never. */
const isRunning = (pid: string) =>
  /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim());

describe.each([
  ["the native command", foolPath],
  ["the package's command", packagePath],
])("%s", (_, command) => {
  async function startHangingCompiler(...flags: string[]) {
    const cwd = folderWith({ "a.fool": "1;", "cc.sh": 'sleep 600 & echo $$ $! > pids; wait "$!"' });
    const scratch = folderWith({});
    const child = spawn(command, ["test", "a.fool", "--compiler", "sh cc.sh {}", ...flags], {
      cwd,
      env: { ...process.env, TMPDIR: scratch },
    });
    const exit = once(child, "exit");
    const pids = await vi.waitFor(() => {
      const found = readFileSync(join(cwd, "pids"), "utf8").match(/\d+/g) ?? [];
      expect(found).toHaveLength(2);
      return found;
    }, patience);
    return { child, exit, pids, scratch };
  }

  test.each(["SIGINT", "SIGHUP", "SIGTERM"] as const)("clears up after %s", async (signal) => {
    const { child, exit, pids, scratch } = await startHangingCompiler("--time-limit", "600");
    expect(pids.filter(isRunning)).toEqual(pids);
    expect(readdirSync(scratch)).toHaveLength(1);
    child.kill(signal);
    expect(await exit).toEqual([null, signal]);
    expect(readdirSync(scratch)).toEqual([]);
    await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), patience);
  });

  test("clears up after the time limit", async () => {
    const { exit, pids, scratch } = await startHangingCompiler("--time-limit", "1");
    expect(await exit).toEqual([1, null]);
    expect(readdirSync(scratch)).toEqual([]);
    await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), patience);
  });
});
