import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, fool } from "./fool.js";

describe("folders of programs", () => {
  test("each kind of expectation can pass", () => {
    const cwd = folderWith({
      "output.fool": "print(print(1) + 1);\n/* expect output: 1\n * expect output: 2 */",
      "output.fool.asm": "what the course's compiler left here",
      "deep/error.fool": "let var input:int = 1;\nin x; /* expect error: undeclared-name */",
      "fault.asm": "pop /* expect fault: stack-underflow */",
      "warning.fool": "let int x = 3 - 2 - 1; // expect warning: grouping\nin x;",
      "read.mj":
        "// input: 4\n// expect result: 4\n// expect live: 0\nint main() { return read(); }",
    });
    const outcome = fool(["test", "."], { cwd });
    expect(outcome.stdout).toContain("[1/5] ok   deep/error.fool");
    expect(outcome).toMatchObject({ status: 0, stdout: expect.stringContaining("5 passed, 0 f") });
  });

  test.each([
    ["print(print(1) + 2); /* expect output: 1 2 */", /@@ line 2 @@\n +1\n +- 2\n +\+ 3\n/],
    ["print(1);", /no output is expected/],
    ["1; /* expect result: 2 */", /result: expected 2, got 1/],
    ["1; /* expect live: 2 */", /live objects: expected 2, got 0/],
    ["1; /* expect warning: grouping */", /warnings: expected grouping on line 1, got none/],
    ["/* expect error: undeclared-name */\nx;", /on line 1, got undeclared-name on line 2/],
    ["1 / 0;", /fault: expected none, got division-by-zero/],
    ["again: b again", /got step-limit/],
    ["1; /* expect ouput: 1 */", /line 1: `expect ouput:` is unknown/],
    ["1; /* expect output: one */", /takes integers/],
  ])("%s fails", (source, reason) => {
    const outcome = fool(["test", folderWith({ "a.fool": source }), "--max-steps", "999"]);
    expect(outcome.stdout).toMatch(reason);
    expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining("0 passed, 1 f") });
  });

  test("a folder without tests is a mistake", () => {
    expect(fool(["test", folderWith({})]).status).toBe(2);
  });
});

const suite17 = `# only the last line counts
twice - perché:
-   let int twice(int n) print(n) * 2;
    in print(twice(4));
-   "8"

silent:
- class A; new A();
- "No output"

rejected:
- print(1 + true);
- "Error: bad operand"
`;

const suite18 = `all lines:
- let int x = 1; in print(x, x + 1);
- "1\\n2"
silent:
- let int x = 1; in x = 2;
- "Execution completed. No output shown."
faults:
- let int x = 0; in print(1 / x);
- "Division by zero"
`;

describe("YAML suites", () => {
  const runSuite = (content: string | Uint8Array, ...flags: string[]) =>
    fool(["test", "s.yml", ...flags], { cwd: folderWith({ "s.yml": content }) });

  test("one language is chosen for the whole suite", () => {
    expect(runSuite(suite17).stdout).toMatch(/^s.yml \(fool17\).*3 passed, 0 failed/s);
    expect(runSuite(suite18).stdout).toMatch(/^s.yml \(fool18\).*3 passed, 0 failed/s);
    expect(runSuite(suite18, "--lang", "fool17").status).toBe(1);
  });

  test("wrong expectations fail", () => {
    expect(runSuite(suite17.replace('"8"', '"4"')).stdout).toContain("2 passed, 1 failed");
    expect(runSuite(suite18.replace("1\\n2", "2")).stdout).toContain("2 passed, 1 failed");
    expect(runSuite(suite18.replace("1 / x", "x")).stdout).toContain("got neither");
  });

  test.each([
    ["a byte-order mark", `\uFEFF${suite17}`],
    ["UTF-16", Buffer.from(`\uFEFF${suite17}`, "utf16le")],
    ["Latin-1", Buffer.from(suite17, "latin1")],
    ["CRLF", suite17.replaceAll("\n", "\r\n")],
    ["CR", suite17.replaceAll("\n", "\r")],
    ["tabs", suite17.replaceAll("    ", "\t").replaceAll("-   ", "-\t")],
    ["no-break spaces", suite17.replaceAll(" ", "\u00A0").replaceAll("\n", "\u200B\n")],
    ["no final newline", suite17.trimEnd()],
  ])("saved with %s", (_, content) => {
    expect(runSuite(content)).toEqual(runSuite(suite17));
  });

  test.each([
    ["", 1, "no cases"],
    ["- 1\n- 2\n", 1, "series of titles"],
    ['a:\n- 1;\n- "1"\nb:\n- 1;\n', 4, "`b` must be a list of two items"],
    ["a:\n- 1;\n- Error: no\n", 3, "put it between quotes"],
    ['a:\n- let var x: int = 1; in x;\n- "1"\n', 2, "start it with `|`"],
    ['a:\n- 1;\n- "1"\n---\nb: 2\n', 5, "one YAML document"],
    ['a:\n- 1;\n- "\\q"\n', 3, "escape"],
  ])("%j is malformed at line %i", (content, line, message) => {
    const outcome = runSuite(content);
    expect(outcome.status).toBe(2);
    expect(outcome.stderr).toContain(`s.yml:${line}: malformed suite`);
    expect(outcome.stderr).toContain(message);
  });

  test.each(["-", "- ~", '- ""'])("%j as the expected text means no output", (item) => {
    const outcome = runSuite(`silent:\n- 1;\n${item}\nloud:\n- print(1);\n${item}\n`);
    expect(outcome.stdout).toMatch(/ok {3}silent.*loud: no output is expected/s);
  });

  test("equal titles get different JUnit names", () => {
    const cases = ["a", "a (2)", "a", "a"].map((title) => `${title}: [1;, ""]\n`);
    const { stdout } = runSuite(cases.join(""), "--junit", "-");
    expect(stdout.match(/(?<=<testcase name=")[^"]*/g)).toEqual(["a", "a (2)", "a (3)", "a (4)"]);
  });

  test.each([
    ["no/out.xml", "there is no folder no"],
    [".", "it is a folder"],
  ])("--junit %s is refused before any case runs", (path, reason) => {
    const stderr = `fool: cannot write ${path}: ${reason}\n`;
    expect(runSuite(suite17, "--junit", path)).toEqual({ status: 2, stdout: "", stderr });
  });

  test("JUnit XML keeps users' text as text", () => {
    const cwd = folderWith({
      "s.yml": '"<a> & \\"b\\" \\e":\n- print(1 < x);\n- "1"\nc: [1;, ""]\n',
    });
    fool(["test", "s.yml", "--junit", "out.xml"], { cwd });
    const xml = readFileSync(join(cwd, "out.xml"), "utf8");
    expect(xml).toContain('<testsuites tests="2" failures="1" errors="0" skipped="0">');
    expect(xml).toContain('name="&lt;a&gt; &amp; &quot;b&quot; ');
    expect(xml).toMatch(/<failure message="errors: [^<]*print\(1 &lt; x\)[^<]*<\/failure>/);
    expect(xml).not.toContain("\x1b");
  });
});
