// The package's command against the native one.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath as packageCommand } from "../cli/fool.js";
import { root, scratchFolder } from "../support/outside.js";
import { countTo, endlessPrinting, factorial, nativeCommand, sumOfInput } from "./support.js";

const folder = scratchFolder();

const files = {
  "good.fool": factorial,
  "bad è.fool": "/* \x1b[31m 😀 */ print(x + y);",
  "grouping.fool": "/* fool: lang=fool17 */ print(10 - 3 - 2);",
  "fault.fool": "print(1) / 0;",
  "wide.fool": Buffer.from(`\ufeff${factorial}`, "utf16le"),
  "sum.mj": sumOfInput,
  "total.mj": "int main() { int sum; while (true) { sum = sum + read(); write(sum); } return 0; }",
  "count.mj": countTo(100_000),
  "endless.mj": endlessPrinting,
  "leak.mj": "class A { A a; A() { this.a = this; } } int main() { new A(); return 3; }",
  "suite.yml": `same: [&one print(1);, "1"]
same: [*one, 01]
folded:
- let int x = 1;
  in print(x);
- 'an error
  on two lines'
block:
  - |
    // note: nothing
    1;
  -
"null": [1;, null]
quotes without indentation:
  - "print(1
  );"
  - "it\\'s

an \\"error\\"
text"
brackets without indentation: [
print(1);,
'1'
]
`,
  "wrong.asm": "push 9000 lw print halt",
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

/** Runs a line of bash in which `fool` is the given command. */
function shell(command: string, line: string) {
  const env = { ...process.env, FOOL: command, TERM: "xterm", NO_COLOR: "", LC_ALL: "C" };
  const script = `set -o pipefail; fool() { "$FOOL" "$@"; }; ${line}`;
  const options = { cwd: folder, env, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script], options);
  return { status, stdout, stderr };
}

test.each<[string, number]>([
  ["fool run good.fool", 0],
  ["fool run wide.fool --stats --engine=step --gc-stress", 0],
  ["fool run --json good.fool", 0],
  ["fool run - < good.fool", 0],
  ["fool run - < 'bad è.fool'", 1],
  ["fool run 'bad è.fool' --stats", 1],
  ["fool run 'bad è.fool' --json", 1],
  ["fool run grouping.fool", 0],
  ["fool run grouping.fool --original-grouping", 0],
  ["fool run good.fool --lang minijava", 1],
  ["fool run fault.fool", 3],
  ["fool run fault.fool --json", 3],
  ["fool run good.fool --memory 010", 3],
  ["fool run count.mj", 0],
  ["fool run leak.mj --stats", 0],
  ["fool run wrong.asm --sanitize", 3],
  ["fool run endless.mj --max-steps 1000", 4],
  ["fool run good.fool --max-steps 9223372036854775807", 0],
  ["printf '\\xef\\xbb\\xbf+3\\r\\n\\t-4' | fool run sum.mj", 0],
  ["echo 1 2 three | fool run sum.mj", 0],
  ["echo 1 | fool run sum.mj", 3],
  ["printf '1 \\xe8\\x1b\\xc2\\xa02' | fool run sum.mj", 3],
  ["echo 1 2147483648 | fool run sum.mj --json", 3],
  ["seq 30000 | fool run total.mj", 3],
  ["fool run sum.mj < /dev/zero", 3],
  ["fool run /dev/zero", 1],
  ["fool check good.fool", 0],
  ["fool check grouping.fool --json", 0],
  ["fool check 'bad è.fool'", 1],
  ["fool check 'bad è.fool' --json", 1],
  ["fool build good.fool", 0],
  ["fool build leak.mj -o new.asm && cat new.asm && rm new.asm", 0],
  ["fool build good.fool --output /dev/null", 0],
  ["fool build good.fool -o ./good.fool", 2],
  ["fool build good.fool -o missing/out.asm", 2],
  ["fool build good.fool -o .", 2],
  ["fool run missing.fool", 2],
  ["fool run $'\\e[31m'", 2],
  ["fool run .", 2],
  ["fool run endless.mj | head -n 2", 2],
  ["fool run good.fool --memory 0", 2],
  ["fool run good.fool --max-steps 1e3", 2],
  ["fool run good.fool --engine slow", 2],
  ["fool check good.fool --lang java", 2],
  ["fool --version", 0],
  ["fool", 2],
  ["fool good.fool", 2],
  ["fool run", 2],
  ["fool run good.fool good.fool", 2],
  ["fool run good.fool --memory", 2],
  ["fool check good.fool --stats", 2],
  ["fool --help; fool run --help; fool test --help; fool checkup --help", 0],
  ["fool dump ast good.fool --json", 0],
  ["fool trace good.fool", 0],
  ["fool build good.fool | fool compare good.fool -", 0],
  ["fool build good.fool | sed s/sub/add/ | fool compare good.fool - --json", 1],
  ["fool generate --lang lcmc --seed 18446744073709551615", 0],
  ["fool explain && fool explain type-mismatch", 0],
  ["fool -i good.fool -v", 0],
  ["fool -t -i suite.yml", 1],
  ["fool test - < suite.yml", 1],
  ['fool test suite.yml --junit - | sed \'s/time="[^"]*"//\'', 1],
  ["fool test suite.yml --junit missing/out.xml", 2],
  ["fool test - <<< $'a:\\n- 1;\\n- Error: no'", 2],
  ["fool test - <<< 'a: &a [*a, *a]'", 2],
  ["fool test - <<< 'a: *b'", 2],
  [`fool test '${root}/examples'`, 0],
  [`fool test good.fool 'bad è.fool' --compiler '${nativeCommand} build {}'`, 0],
  ["fool test good.fool --compiler 'cat {}'", 1],
  ["fool test good.fool --compiler 'true {}'", 1],
  [`fool test good.fool --compiler 'sh -c "cat {}; kill -SEGV $$"'`, 1],
  ["fool test good.fool --compiler './missing {}'", 2],
  ["fool test good.fool --compiler './wide.fool {}'", 2],
])("%s", (line, status) => {
  const native = shell(nativeCommand, line);
  expect(native.status, native.stderr).toBe(status);
  expect(shell(packageCommand, line)).toEqual(native);
});

test.runIf(process.platform === "linux").each([
  ["a full disk", "fool run good.fool > /dev/full", "no space left"],
  ["a terminal", `script -qec '"$FOOL" run fault.fool' /dev/null`, "\x1b["],
  ["NO_COLOR", `NO_COLOR=1 script -qec '"$FOOL" run fault.fool' /dev/null`, "\nerror"],
])("with %s", (_, line, text) => {
  const native = shell(nativeCommand, line);
  expect(native.stdout + native.stderr).toContain(text);
  expect(shell(packageCommand, line)).toEqual(native);
});

test("build -o replaces a file whole, or not at all", () => {
  const target = join(folder, "old.asm");
  writeFileSync(target, "old");
  chmodSync(target, 0o640);
  symlinkSync(target, join(folder, "link.asm"));
  const before = readdirSync(folder);

  expect(shell(packageCommand, "fool build 'bad è.fool' -o link.asm").status).toBe(1);
  expect(shell(packageCommand, "ulimit -f 0; fool build good.fool -o link.asm")).toMatchObject({
    status: 2,
    stderr: "fool: cannot write link.asm: file too large\n",
  });
  expect(readFileSync(target, "utf8")).toBe("old");

  expect(shell(packageCommand, "fool build good.fool -o link.asm").status).toBe(0);
  expect(readFileSync(target, "utf8")).toContain("halt");
  expect(statSync(target).mode & 0o777).toBe(0o640);
  expect(readdirSync(folder)).toEqual(before);
});

test("output comes before the next input is needed", async () => {
  const child = spawn(packageCommand, ["run", "total.mj"], { cwd: folder });
  for (const total of [5, 10]) {
    child.stdin.write("5\n");
    expect(String(await once(child.stdout, "data"))).toBe(`${total}\n`);
  }
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([3, null]);
});
