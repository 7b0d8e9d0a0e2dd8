// The set-up script on pretend machines, whose only commands are the ones that each test lists.

import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratchFolder } from "../support/outside.js";

const scratch = scratchFolder();

/** Asks for CMake and Emscripten. Each command prints how it was called. */
function install(userId: number, commands: string[]) {
  const bin = mkdtempSync(join(scratch, "bin"));
  const scripts = {
    dirname: "echo scripts",
    getconf: "echo 2",
    grep: "exit 1",
    id: `echo ${userId}`,
    ...Object.fromEntries(commands.map((name) => [name, `echo "> ${name} $*"`])),
  };
  for (const [name, line] of Object.entries(scripts)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
  const script = "PATH=$0; source scripts/setup.sh; install_packages cmake emscripten";
  const options = { cwd: root, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync("bash", ["-euc", script, bin], options);
  return { status, lines: (stdout + stderr).split("\n").filter(Boolean) };
}

test("with nothing missing it does nothing", () => {
  expect(install(1000, ["cmake", "emcmake", "apt-get", "sudo"])).toEqual({ status: 0, lines: [] });
});

test.each([
  [0, "Installing with apt-get: emscripten", "> "],
  [1000, "Installing with sudo apt-get: emscripten", "> sudo "],
])("user %d is told first, and gets only what is missing", (userId, notice, prefix) => {
  expect(install(userId, ["cmake", "apt-get", "sudo", "env"])).toEqual({
    status: 0,
    lines: [
      notice,
      `${prefix}apt-get update -qq`,
      expect.stringMatching(
        new RegExp(`^${prefix}env .* apt-get install .*-recommends emscripten$`),
      ),
    ],
  });
});

test.each([
  ["sudo", ["apt-get"]],
  ["apt-get", ["sudo"]],
])("without %s it names what to install", (_, commands) => {
  expect(install(1000, commands)).toEqual({
    status: 1,
    lines: [expect.stringMatching(/ cmake emscripten$/)],
  });
});
