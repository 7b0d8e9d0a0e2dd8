import { chmodSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, fool, foolPath, root } from "./fool.js";

const programs = {
  "call.fool": "let fun less:int(a:int) a - 1; var x:int = less(5); in print(less(x) + x);",
  "fault.fool": "print(print(1) / 0);",
  "wrong.fool": "print(1 && 2);",
};

function testStandIn(bug: string, ...args: string[]) {
  const command = `'${join(root, "tests/cli/stand-in-compiler.sh")}' '${foolPath}' ${bug} {}`;
  return fool(["test", "--compiler", command, ...args], { cwd: folderWith({}) });
}

test.each([
  "none",
  "to-standard-output",
  "errors-exit-with-zero",
  "stays-open",
  "writes-to-a-fixed-name",
])("%s is no bug", (bug) => {
  const folder = folderWith(programs);
  expect(testStandIn(bug, folder).stdout).toContain("3 passed, 0 failed");
  expect(readdirSync(folder).sort()).toEqual(Object.keys(programs));
});

test.each([
  ["subtraction-adds", /call.fool: its assembly prints something else.*output: +7\n.*output: 13/s],
  ["forgets-fp", /call.fool: its assembly stops with .*yours.asm:\d+/s],
  ["forgets-labels", /call.fool: what it wrote is not valid assembly.*undefined-label/s],
  ["accepts-everything", /wrong.fool: it accepts a program that has an error.*type-mismatch/s],
  ["rejects-everything", /call.fool: it rejects a correct program.*<syntax> & error/s],
  ["chats-then-fails", /it printed:\n +\.\.\.\n +490\n.*the real error/s],
  ["crashes-on-errors", /wrong.fool: it crashes with signal 11\n\n2 passed/],
  ["throws-on-errors", /wrong.fool: it crashes with java.lang.NullPointerException.*A.java:7/s],
  ["ignores-argument", /call.fool: it ignores its argument.*writes fixed.fool.asm.*0 passed/s],
])("a compiler that %s is found out", (bug, report) => {
  const outcome = testStandIn(bug, folderWith(programs));
  expect(outcome).toMatchObject({ status: 1, stdout: expect.stringMatching(report) });
});

test("a compiler that hangs is stopped", () => {
  const outcome = testStandIn("hangs", folderWith({ "a.fool": "1;" }), "--time-limit", "1");
  expect(outcome.stdout).toContain("does not finish within the time limit");
});

test("file names never pass through a shell", () => {
  const folder = folderWith({ "a b; $(exit 1) 'c'.fool": "print(1);" });
  expect(testStandIn("none", folder).stdout).toContain("1 passed, 0 failed");
});

test.each([
  ["./no-such-compiler {}", "cannot run ./no-such-compiler"],
  ["mycc", "needs `{}`"],
  ["mycc '{}", "never closed"],
])("--compiler %j is a mistake", (command, message) => {
  const outcome = fool(["test", "--compiler", command, "--generate", "1"]);
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.each([
  [
    "./cc {}",
    "#!/usr/bin/env bash\r\ntrue\r\n",
    "cannot run ./cc: the script has Windows line ends",
  ],
  ["sh cc {}", "true\r\n", "cannot run cc: the script has Windows line ends"],
  ["./cc {}", "java Main $1\n", "make its first line `#!/bin/sh`"],
  ["./cc {}", "\uFEFF#!/bin/sh\n", "byte-order mark"],
])("--compiler %j with the script %j names the cause", (command, cc, message) => {
  const cwd = folderWith({ cc });
  chmodSync(join(cwd, "cc"), 0o755);
  const outcome = fool(["test", "--compiler", command, "--generate", "1"], { cwd });
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a correct compiler passes random programs", () => {
  expect(testStandIn("none", "--generate", "20").stdout).toContain("20 passed, 0 failed");
});

test.each(["subtraction-adds", "forgets-fp"])("%s is shrunk to a few lines", (bug) => {
  const { status, stdout } = testStandIn(bug, "--generate", "50");
  expect(status).toBe(1);
  const shrunk = /smallest program found:\n\n(.*?)\n\n +our output:.*your output:/s.exec(stdout);
  expect(shrunk?.[1]?.split("\n").length).toBeLessThanOrEqual(8);
  expect(fool(["check", "--lang", "lcmc", "-"], { input: shrunk?.[1] }).status).toBe(0);
});

test("--without leaves out the optional parts", () => {
  const generate = (...flags: string[]) => fool(["generate", "--lang", "lcmc", ...flags]).stdout;
  expect(generate("--size", "60")).toMatch(/extends.*->/s);
  expect(generate("--size", "60", "--without", "inheritance,higher-order")).not.toMatch(
    /extends|->/,
  );
  expect(generate("--without", "objects")).not.toMatch(/\bclass\b/);
});

test.each([
  ["objects", ["cousins", "heirs", "ill-typed"]],
  ["inheritance", ["cousins", "heirs"]],
  ["common-ancestor", ["cousins"]],
  ["higher-order", ["value"]],
])("--without %s skips a folder's programs that use it", (part, skipped) => {
  const family = "let class A() {} class B extends A() {} class C extends A() {}";
  const folder = folderWith({
    "cousins.fool": `${family} var a:A = if (true) then { new B() } else { new C() }; in print(1);`,
    "heirs.fool": `${family} var a:A = new B(); in print(1);`,
    "ill-typed.fool": "let class A() {} in print(new A() + 1);",
    "plain.fool": "/* class B extends A -> null */ print(1);",
    "value.fool": "let fun f:int(g:()->int) g(); fun one:int() 1; in print(f(one));",
  });
  const { status, stdout } = testStandIn("none", folder, "--without", part);
  expect(stdout.match(/(?<=skip )[\w-]+/g)).toEqual(skipped);
  expect(status).toBe(0);
});
