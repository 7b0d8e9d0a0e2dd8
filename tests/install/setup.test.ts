// The set-up script on pretend machines, whose only commands are the ones that each test lists.

import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratchFolder } from "../support/outside.js";

const scratch = scratchFolder();

/** By default asks for CMake and Emscripten. Each command prints how it was called. */
function install(
  userId: number,
  commands: string[],
  action = "install_packages cmake emscripten",
  overrides: Record<string, string> = {},
) {
  const bin = mkdtempSync(join(scratch, "bin"));
  const scripts = {
    dirname: "echo scripts",
    getconf: "echo 2",
    grep: "exit 1",
    id: `echo ${userId}`,
    ...Object.fromEntries(commands.map((name) => [name, `echo "> ${name} $*"`])),
    ...overrides,
  };
  for (const [name, line] of Object.entries(scripts)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
  const script = `PATH=$0; unset CHROMIUM; source scripts/setup.sh; ${action}`;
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

test.each([
  ["a browser that starts is used", "exit 0", "exit 0", undefined],
  ["Debian gets its own in place of a stub", "exit 1", "exit 1", /apt-get install .* chromium$/],
  ["Ubuntu gets Playwright's in place of a stub", "exit 1", "exit 0", /npx playwright install/],
])("%s", (_, browser, isUbuntu, lastLine) => {
  const overrides = { "chromium-browser": browser, grep: isUbuntu, node: "echo /no/chrome" };
  const { status, lines } = install(0, ["apt-get", "env", "npx"], "install_browser", overrides);
  expect(status).toBe(0);
  expect(lines.at(-1)).toEqual(lastLine && expect.stringMatching(lastLine));
});

test.each([[["kore"]], [["core", "cli"]]])("scripts/test %j names the parts it has", (args) => {
  const { status, stderr } = spawnSync(join(root, "scripts/test"), args, { encoding: "utf8" });
  expect(status).toBe(2);
  expect(stderr).toContain(`there is no part "${args.join(" ")}"`);
  expect(stderr.match(/^ {2}\w+/gm)).toEqual(["  core", "  cli", "  page", "  package"]);
});
