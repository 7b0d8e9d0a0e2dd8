// The package's command on Windows: the real one, or Wine (see set_up_windows in scripts/setup.sh).

import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, scratchFolder } from "../support/outside.js";

const isWindows = process.platform === "win32";
const node = isWindows ? process.execPath : process.env.FOOL_WINDOWS_NODE;
const windowsPath = (path: string) => (isWindows ? path : `Z:${path.replaceAll("/", "\\")}`);

describe.runIf(node)("on Windows", () => {
  const streams = scratchFolder();
  const cwd = join(scratchFolder(), "D'Amico è qui");
  const temporary = join(scratchFolder(), "my temp");
  const main = windowsPath(join(root, "dist/cli/main.js"));
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  const assembly = "push 7\nprint\nhalt\n";
  const files = {
    "my cases/deep/seven.fool": crlf("/* expect output: 7 */\nprint(7);\n"),
    "my cases/deep/seven.fool.asm": "what the course's compiler left here",
    "sum.mj": "int main() { write(read() + read()); return 0; }",
    "suite.yml": Buffer.from(crlf('\ufeffperché:\n- print(1);\n- "1"\n'), "utf16le"),
    "seven.txt": crlf(assembly),
    "my tools/cc.bat": crlf('@if not exist "%~1" exit /b 1\n@type seven.txt > "%~1.asm"\n'),
    "my tools/out.cmd": crlf('@if not exist "%~1" exit /b 1\n@type seven.txt\n'),
    "window.bat": `@"${windowsPath(node ?? "")}" window.cjs %1\r\n`,
    "window.cjs": `const fs = require("fs");
      fs.writeFileSync("pid", String(process.pid));
      fs.writeFileSync(process.argv[2] + ".asm", ${JSON.stringify(assembly)});
      setTimeout(() => {}, 600_000);`,
    // Wine takes no TEMP from outside.
    "temp.cjs": `process.env.TEMP = ${JSON.stringify(windowsPath(temporary))};`,
  };
  mkdirSync(temporary);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }

  /** Under Wine, Node's streams must be files. */
  function runNode(args: string[], input: string | Uint8Array = "") {
    const paths = ["in", "out", "err"].map((name) => join(streams, name));
    writeFileSync(join(streams, "in"), input);
    const stdio = paths.map((path, i) => openSync(path, i === 0 ? "r" : "w"));
    const [program = "", ...words] = [...(isWindows ? [] : ["wine"]), node ?? "", ...args];
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    const { status } = spawnSync(program, words, { cwd, stdio, env });
    stdio.forEach(closeSync);
    const [, stdout, stderr] = paths.map((path) => readFileSync(path, "utf8"));
    return { status, stdout, stderr };
  }

  const fool = (args: string[], input?: Uint8Array) =>
    runNode(["--require", "./temp.cjs", main, ...args], input);
  const passed = (count: number) => ({
    status: 0,
    stdout: expect.stringContaining(`\n${count} passed, 0 failed`),
    stderr: "",
  });

  test("paths have drives, backslashes, spaces and accents", () => {
    const source = windowsPath(join(cwd, "my cases/deep/seven.fool"));
    expect(fool(["build", source, "-o", "my tools\\seven.asm"]).status).toBe(0);
    expect(readFileSync(join(cwd, "my tools/seven.asm"), "utf8")).toContain("push 7");
    expect(fool(["build", source, "-o", "MY CASES\\deep\\SEVEN.fool"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("will not write over the source file"),
    });
  });

  test("folders and suites are tested", () => {
    const outcome = fool(["test", ".\\my cases\\", "suite.yml", "--junit", "my tools\\r.xml"]);
    expect(outcome).toEqual(passed(2));
    expect(outcome.stdout).toMatch(/ok {3}deep\/seven.fool\n.*ok {3}perché\n/s);
    expect(readFileSync(join(cwd, "my tools/r.xml"), "utf8")).toContain('tests="2"');
  });

  test("standard input can be UTF-16", () => {
    const wide = (text: string) => Buffer.from(`\ufeff${text}\r\n`, "utf16le");
    expect(fool(["run", "sum.mj"], wide("40\r\n2")).stdout).toBe("42\n");
    expect(fool(["run", "-"], wide("print(6 * 7);")).stdout).toBe("42\n");
  });

  test.each([`"${windowsPath(join(cwd, "my tools/cc.bat"))}" {}`, ".\\my tools\\out.cmd {}"])(
    "--compiler %s",
    (command) => {
      expect(fool(["test", "my cases", "--compiler", command])).toEqual(passed(1));
      expect(readdirSync(temporary)).toEqual([]);
    },
  );

  test("a compiler that stays open is ended, behind its batch file too", () => {
    expect(fool(["test", "my cases", "--compiler", "window.bat {}"])).toEqual(passed(1));
    expect(readdirSync(temporary)).toEqual([]);
    const pid = readFileSync(join(cwd, "pid"), "utf8");
    expect(runNode(["-e", `process.kill(${pid}, 0)`]).stderr).toContain("ESRCH");
  });

  test("a checkup finds a bug", () => {
    writeFileSync(join(cwd, "eight.fool"), "print(8);");
    const flags = [
      "--compiler",
      "my tools\\cc.bat {}",
      "--out",
      "my report\\new",
      "--json",
      "--junit",
      "my report\\r.xml",
    ];
    const { status, stdout } = fool(["checkup", "eight.fool", ...flags]);
    expect(JSON.parse(stdout ?? "").projects).toMatchObject([{ bugs: [{ kind: "wrong-code" }] }]);
    expect(status).toBe(1);
    expect(readFileSync(join(cwd, "my report/r.xml"), "utf8")).toContain("<failure");
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("a missing compiler is named", () => {
    expect(fool(["test", "my cases", "--compiler", "no-such-cc {}"])).toMatchObject({
      status: 2,
      stderr: "fool: cannot run no-such-cc: no such file or directory\n",
    });
  });
});
