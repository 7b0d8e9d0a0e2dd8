import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, fool, foolPath, shell } from "./fool.js";

const sum = "let var x:int = 2; in print(x + 3);";
const endless = "int main() { while (true) write(1); }";
const echo = "int main() { write(read()); write(read()); return 9; }";

describe("fool run", () => {
  test.each([
    [sum, 0, "5\n", ""],
    ["print(x);", 1, "", "undeclared-name"],
    ["print(print(7) / 0);", 3, "7\n", "division-by-zero"],
    ["int main() { while (true) ; }", 4, "", "step-limit"],
    ["int main() { return 42; }", 0, "", "main returned 42"],
    ["6 * 7;", 0, "", "result: 42"],
  ])("%s exits with %i", (input, status, stdout, stderr) => {
    const outcome = fool(["run", "-", "--max-steps", "1000"], { input });
    expect(outcome).toEqual({ status, stdout, stderr: expect.stringContaining(stderr) });
    expect(outcome.stderr).not.toContain("\x1b");
  });

  test("--json prints one record and nothing else", () => {
    const outcome = fool(["run", "--json", "-"], { input: "print(1) +\n 1 / 0;" });
    expect(outcome.stderr).toBe("");
    expect(JSON.parse(outcome.stdout)).toMatchObject({
      status: "fault",
      language: "lcmc",
      output: [1],
      result: null,
      heap: { allocated: 0, freed: 0, live: 0, collections: 0 },
      diagnostics: [{ severity: "error", stage: "runtime", code: "division-by-zero", line: 2 }],
    });
  });

  test("--stats reports what cycles leaked", () => {
    const input = "class N { N me; N() { me = this; } } int main() { new N(); return 0; }";
    expect(fool(["run", "--stats", "-"], { input }).stderr).toMatch(/leaked: +1 /);
  });

  test.each([
    ["\uFEFF+1\r\n  -2", 0, "1\n-2\n", "main returned 9"],
    ["1", 3, "1\n", "no-input"],
    ["1 two", 3, "1\n", "the input `two` is not a 32-bit integer"],
    ["1 2147483648", 3, "1\n", "the input `2147483648` is not a 32-bit integer"],
  ])("read() takes %j", (input, status, stdout, stderr) => {
    const outcome = fool(["run", "echo.mj"], { cwd: folderWith({ "echo.mj": echo }), input });
    expect(outcome).toEqual({ status, stdout, stderr: expect.stringContaining(stderr) });
  });

  test.each([
    ["little-endian", "\\xff\\xfe1\\0002\\0\\r\\0\\n\\0-\\0003\\0"],
    ["big-endian", "\\xfe\\xff\\0001\\0002\\0 \\0-\\0003"],
    ["without a mark", "1\\0002\\0 \\0-\\0003\\0"],
  ])("read() takes UTF-16, %s, even a byte at a time", (_, bytes) => {
    const slowly = "while dd bs=1 count=1 2>&1 >&3 | grep -q '^1+0'; do sleep 0.01; done 3>&1";
    const cwd = folderWith({ "echo.mj": echo });
    const outcome = shell(`printf '${bytes}' | ${slowly} | fool run echo.mj`, { cwd });
    expect(outcome).toMatchObject({ status: 0, stdout: "12\n-3\n" });
  });

  test("output is shown before the next input is awaited", async () => {
    const child = spawn(foolPath, ["run", join(folderWith({ "echo.mj": echo }), "echo.mj")]);
    child.stdin.write("4\n");
    expect(String(await once(child.stdout, "data"))).toBe("4\n");
    child.stdin.end("5\n");
    expect((await once(child, "exit"))[0]).toBe(0);
  });
});

describe("the other commands", () => {
  test("check reports without running", () => {
    expect(fool(["check", "-"], { input: sum })).toEqual({ status: 0, stdout: "", stderr: "" });
    const outcome = fool(["check", "--json", "-"], { input: "/* è😀 */ x;" });
    expect(outcome.status).toBe(1);
    expect(JSON.parse(outcome.stdout)).toMatchObject({
      status: "compile-error",
      diagnostics: [{ code: "undeclared-name", column: 10, endColumn: 11 }],
    });
  });

  test("what build writes runs", () => {
    expect(shell("fool build - | fool run -", { input: sum }).stdout).toBe("5\n");
  });

  test.each(["tokens", "ast", "symbols", "bytecode"])("dump %s, as text and as JSON", (phase) => {
    expect(fool(["dump", phase, "-"], { input: sum }).stdout).toMatch(/\bx\b/);
    const json = JSON.parse(fool(["dump", phase, "-", "--json"], { input: sum }).stdout);
    expect(JSON.stringify(json)).toContain('"endColumn"');
  });

  test("trace has a line for each instruction", () => {
    const input = "push 2 push 3 add print halt";
    const lines = fool(["trace", "--json", "-"], { input }).stdout.trim().split("\n");
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { step: 1, instruction: "push 2", stack: [2], output: null },
      { step: 2, instruction: "push 3", stack: [3, 2], registers: { sp: 9998 } },
      { step: 3, instruction: "add", stack: [5] },
      { step: 4, instruction: "print", output: 5 },
      { step: 5, instruction: "halt" },
    ]);
    expect(fool(["trace", "-"], { input }).stdout).toMatch(/print .* \[5\] {2}prints 5\n/);
  });

  test("generate is seeded", () => {
    const program = (seed: string) => fool(["generate", "--lang", "fool18", "--seed", seed]).stdout;
    expect(program("010")).toBe(program("10"));
    expect(program("10")).not.toBe(program("11"));
    expect(fool(["run", "-"], { input: program("10") }).status).toBe(0);
  });

  test("explain knows every code it lists", () => {
    const codes = fool(["explain"]).stdout.trim().split("\n");
    expect(codes).toContain("type-mismatch");
    for (const code of codes) {
      expect(fool(["explain", code]).stdout).toMatch(/\nWrong \(.*\nCorrected \(/s);
    }
  });

  test("the flags of the first compilers", () => {
    const cwd = folderWith({ "a.fool": sum, "s.yml": 't:\n- print(1);\n- "1"\n' });
    expect(fool(["-i", "a.fool", "-c", "-s", "a.asm", "-b", "a.txt"], { cwd }).stdout).toBe("5\n");
    expect(fool(["run", "a.asm"], { cwd }).stdout).toBe("5\n");
    expect(readFileSync(join(cwd, "a.txt"), "utf8")).toContain("halt");
    expect(fool(["--input", "a.fool", "--ast"], { cwd }).stdout).toMatch(/^== Syntax tree.*5\n$/s);
    for (const flag of ["-v", "-d", "--verbose", "--debug"]) {
      expect(fool(["-i", "a.fool", flag], { cwd }).stdout).toMatch(/Tokens.*Symbols.*Code.*5\n$/s);
    }
    expect(fool(["-t", "-i", "s.yml"], { cwd }).stdout).toContain("1 passed, 0 failed");
  });
});

describe("fool compare", () => {
  const compare = (input: string, ...flags: string[]) =>
    fool(["compare", "a.fool", "-", ...flags], {
      cwd: folderWith({ "a.fool": "print(9 - 2);" }),
      input,
    });

  test.each([
    ["push 9 push 2 sub print halt", 0, "same", "stdout"],
    ["push 2 push 9 sub print halt", 1, "differs", "stdout"],
    ["push 9 b nowhere", 2, "compile-error", "stderr"],
  ] as const)("%s exits with %i", (assembly, status, verdict, stream) => {
    const record = compare(assembly, "--json");
    expect(record).toMatchObject({ status, stderr: "" });
    const { status: found, rendered } = JSON.parse(record.stdout);
    expect(found).toBe(verdict);
    expect(compare(assembly)).toEqual({ status, stdout: "", stderr: "", [stream]: rendered });
  });
});

describe("mistakes get plain messages", () => {
  test.each([
    ["run missing.fool", "cannot read missing.fool: no such file or directory"],
    ["run .", "cannot read .: it is a folder"],
    ["run a.fool --memory 0", "--memory must be a whole number from 1 to 250000000; got `0`"],
    ["run a.fool --memory 250000001", "--memory must be"],
    ["run a.fool --max-steps 1e6", "--max-steps must be"],
    ["run a.fool --engine jit", "--engine must be one of fast, step"],
    ["run a.fool --lang $'\\e[31m'", "--lang must be one of"],
    ["run", "FILE is required"],
    ["a.fool", "there is no command `a.fool`"],
    ["compare - -", "only one of the two files"],
    ["explain type-error", "did you mean `type-mismatch`?"],
    ["generate --lang svm", "svm is assembly"],
    ["dump ast - <<< halt", "assembly has no such phase"],
    ["build a.fool -o ./a.fool", "will not write over the source file"],
    ["build a.fool -o no/such/a.asm", "cannot write no/such/a.asm"],
    ["build a.fool -o /dev/full", "no space left on device"],
    ["run a.fool > /dev/full", "no space left on device"],
    ["run endless.mj | true", "the pipe was closed"],
  ])("fool %s", (command, message) => {
    const cwd = folderWith({ "a.fool": sum, "endless.mj": endless });
    const outcome = shell(`set -o pipefail; fool ${command}`, { cwd });
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(outcome.stderr).not.toContain("\x1b");
  });

  test("an endless file is refused", () => {
    expect(fool(["check", "/dev/zero"]).stderr).toContain("source-too-large");
  });

  test("memory that the host cannot supply is a fault", () => {
    const outcome = shell("ulimit -v 300000; fool run - --memory 250000000", { input: sum });
    expect(outcome).toMatchObject({ status: 3, stderr: expect.stringContaining("out-of-memory") });
  });

  test("a failed build leaves the old file", () => {
    const cwd = folderWith({ "a.fool": sum, "bad.fool": "print(x);", "a.asm": "old" });
    expect(fool(["build", "bad.fool", "-o", "a.asm"], { cwd }).status).toBe(1);
    expect(shell("ulimit -f 0; fool build a.fool -o a.asm", { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, "a.asm"), "utf8")).toBe("old");
    expect(readdirSync(cwd).sort()).toEqual(["a.asm", "a.fool", "bad.fool"]);
  });
});
