import { readdirSync } from "node:fs";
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
  return fool(["test", "--compiler", command, ...args]);
}

test.each(["none", "to-standard-output", "errors-exit-with-zero"])("%s is no bug", (bug) => {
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
