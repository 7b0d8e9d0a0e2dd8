import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createToolchain } from "fool-toolchain";
import { expect, test } from "vitest";
import { root } from "../support/outside.js";
import { deepestAccepted, nested, nestingShapes } from "./nesting.js";
import { endlessPrinting, factorial } from "./support.js";

const fool = await createToolchain();

const repeat = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join("");

test("the .wasm is at most 350 KB gzipped", () => {
  expect(gzipSync(readFileSync(join(root, "dist/fool.wasm"))).length).toBeLessThanOrEqual(350_000);
});

test.each(nestingShapes)("%s nest 500 deep, and are refused before the stack ends", (shape) => {
  const depth = deepestAccepted(fool, shape);
  expect(depth).toBeGreaterThanOrEqual(500);
  const { source, language } = nested(shape, depth);
  expect(fool.run(source, { language }).output).toEqual([1]);
  expect(fool.dump("ast", source, { language })?.length).toBeGreaterThan(0);
  expect(fool.run(nested(shape, 100_000).source, { language }).diagnostics).toMatchObject([
    { code: "nesting-too-deep" },
  ]);
});

test.each([
  ["10,000 operators", `print(0${" + 1".repeat(10_000)});`, 10_000],
  ["100,000 declarations", `let ${repeat(100_000, (i) => `int v${i} = ${i};`)} in v99999;`, 99_999],
  ["100,000 statements", `int main() { int x; ${"x = x + 1;".repeat(1e5)} return x; }`, 100_000],
  [
    "1,000 levels of inheritance",
    `class C0 { int m() { return 7; } } ${repeat(1000, (i) => `class C${i + 1} extends C${i} {}`)}
     int main() { return new C1000().m(); }`,
    7,
  ],
  ["16 MB of source", "print(1);".padEnd(16 * 2 ** 20), 1],
])("%s work", (_, source, result) => {
  expect(fool.run(source)).toMatchObject({ status: "ok", result });
});

const arms = 10_000;
const chain = (arm: (i: number) => string, last: string, closer = "") =>
  repeat(arms, arm) + last + closer.repeat(arms);
const valueChain = chain((i) => `if n == ${i} then { ${i} } else { `, "0", " }");

test.each([
  ["lcmc", `let var n:int = 9999; in print(${valueChain});`],
  ["fool17", `let int n = 9999; in print(${valueChain});`],
  [
    "fool18",
    `class A (int n = 9999, int x = ${valueChain}) { int get() return x; };
     let void f(int n) ${chain((i) => `if n == ${i} then { print(n) } else { `, "print(0)", " }")};
     int g(int n) return ${valueChain}; in f(g(new A().get()));`,
  ],
  [
    "minijava",
    `class A { int f(int n) { ${chain((i) => `if (n == ${i}) return ${i}; else `, "return 0;")} } }
     int main() { write(new A().f(9999)); return 0; }`,
  ],
  [
    "appel",
    `class M { public static void main(String[] a) { int n = 9999;
     ${chain((i) => `if (n == ${i}) { int k = n; System.out.println(k); } else `, ";")} } }`,
  ],
] as const)("a chain of 10,000 `else if` in %s is not nesting", (language, source) => {
  expect(fool.run(source)).toMatchObject({ status: "ok", language, output: [9999] });
  expect(fool.dump("ast", source, { language })?.length).toBeGreaterThan(arms);
  expect(fool.dump("symbols", source, { language })?.scopes.length).toBeGreaterThan(0);
});

test.each([16 * 2 ** 20 + 1, 2 ** 31])("a source of %d bytes is refused", (size) => {
  const source = new Uint8Array(size);
  expect(fool.run(source).diagnostics).toMatchObject([{ code: "source-too-large" }]);
});

test.each([
  ["tokens", `1${"+1".repeat(6_000_001)};`, "source-too-large"],
  [
    "dispatch tables",
    `let class C0 () {} ${repeat(3000, (i) => `class C${i + 1} extends C${i} () { fun m${i}:int () 1; }`)} in 0;`,
    "code-too-large",
  ],
  [
    "inherited fields",
    `class C0 {} ${repeat(50_000, (i) => `class C${i + 1} extends C${i} { int x; }`)} int main() { return 0; }`,
    "code-too-large",
  ],
])("too many %s are refused", (_, source, code) => {
  expect(fool.compile(source).diagnostics).toMatchObject([{ code }]);
});

test("errors stop at 100", () => {
  const source = `int main() { ${repeat(500, (i) => `write(v${i});\n`)} return 0; }`;
  const codes = fool.compile(source).diagnostics.map(({ code }) => code);
  expect(codes.filter((code) => code === "undeclared-name")).toHaveLength(100);
  expect(codes).toContain("too-many-errors");
});

test("endless output ends at the cap", async () => {
  for (const { status, diagnostics } of [
    fool.run(endlessPrinting),
    await fool.runAsync(endlessPrinting, { onOutput() {} }),
  ]) {
    expect({ status, code: diagnostics[0]?.code }).toEqual({
      status: "limit",
      code: "output-limit",
    });
  }
});

test("a program can have 250,000,000 words, after smaller ones too", () => {
  for (const memory of [100_000_000, 200_000_000, 250_000_000]) {
    expect(fool.run(factorial, { memory }).output).toEqual([120]);
  }
  const source = "push 7 push 125000000 sw push 125000000 lw print halt";
  expect(fool.run(source, { memory: 250_000_000 }).output).toEqual([7]);
});

test("endless recursion is a fault", () => {
  const { diagnostics } = fool.run("let int f(int n) f(n + 1) + 1; in f(0);");
  expect(diagnostics).toMatchObject([{ code: "out-of-memory" }]);
});
