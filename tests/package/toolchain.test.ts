import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { createToolchain, type RunOptions } from "fool-toolchain";
import { describe, expect, test } from "vitest";
import { root } from "../support/outside.js";
import { countTo, endlessLoop, endlessPrinting, factorial, sumOfInput } from "./support.js";

const fool = await createToolchain();

describe("createToolchain", () => {
  const path = join(root, "dist/fool.wasm");
  const bytes = new Uint8Array(readFileSync(path));

  test.each([
    ["a path", path],
    ["a URL", pathToFileURL(path)],
    ["bytes", bytes],
    ["a buffer", bytes.buffer],
    ["a module", new WebAssembly.Module(bytes)],
  ])("takes %s", async (_, wasm) => {
    expect((await createToolchain({ wasm })).run(factorial).output).toEqual([120]);
  });

  test("rejects what is not the toolchain", async () => {
    await expect(createToolchain({ wasm: "missing.wasm" })).rejects.toThrow(
      /cannot load the toolchain from missing\.wasm/,
    );
    await expect(createToolchain({ wasm: bytes.subarray(0, 100) })).rejects.toThrow();
    await expect(createToolchain({ wasm: 7 as never })).rejects.toThrow(TypeError);
    const emptyModule = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
    await expect(createToolchain({ wasm: emptyModule })).rejects.toThrow();
  });

  const pair = ["print(2 - 1);", "push 1 push 2 sub print halt"] as const;

  test("compares with fool.wasm alone", async () => {
    expect((await createToolchain({ wasm: bytes })).compare(...pair).status).toBe("differs");
  });

  test("takes the exported fool-compare.wasm as compareWasm, in every form", async () => {
    const file = createRequire(import.meta.url).resolve("fool-toolchain/fool-compare.wasm");
    const contents = readFileSync(file);
    const forms = [file, pathToFileURL(file), contents, new WebAssembly.Module(contents)];
    for (const compareWasm of forms) {
      expect((await createToolchain({ compareWasm })).compare(...pair).status).toBe("differs");
    }
  });

  test("with compareWasm: false, does everything but compare", async () => {
    const without = await createToolchain({ compareWasm: false });
    expect(without.run(factorial).output).toEqual([120]);
    expect(without.debug(pair[1]).step("continue")).toBeDefined();
    expect(() => without.compare(...pair)).toThrow(/compareWasm: false/);
    expect(() => without.debugPair(...pair)).toThrow(/compareWasm: false/);
  });

  test("instances coexist", async () => {
    const [first, second] = await Promise.all([createToolchain(), createToolchain()]);
    const [a, b] = [first.debug(countTo(2)), second.debug(countTo(3))];
    a.seek(5);
    b.step("continue");
    first.run(factorial);
    expect(a.snapshot().step).toBe(5);
    expect(b.snapshot().output).toEqual([1, 2, 3]);
  });
});

describe("run", () => {
  test("gives the record", () => {
    expect(fool.run(factorial)).toEqual({
      status: "ok",
      language: "lcmc",
      output: [120],
      result: 120,
      steps: expect.any(Number),
      heap: { allocated: 0, freed: 0, live: 0, collections: 0 },
      diagnostics: [],
    });
  });

  test.each<[string, RunOptions, string, string]>([
    ["print(x);", {}, "compile-error", "undeclared-name"],
    ["print(1 / 0);", {}, "fault", "division-by-zero"],
    [sumOfInput, { input: [1] }, "fault", "no-input"],
    [factorial, { memory: 10 }, "fault", "out-of-memory"],
    [endlessLoop, { maxSteps: 0 }, "limit", "step-limit"],
  ])("a faulty program is a result: %s", (source, options, status, code) => {
    expect(fool.run(source, options)).toMatchObject({ status, diagnostics: [{ code }] });
  });

  test("counts steps beyond 32 bits", () => {
    expect(fool.run(factorial, { maxSteps: 2 ** 32 + 1 }).status).toBe("ok");
    const loop = `top: ${"push 1 pop ".repeat(200)} b top`;
    expect(fool.run(loop, { language: "svm", maxSteps: 2 ** 32 + 5 }).steps).toBe(2 ** 32 + 5);
  });

  test.each([[[-2147483648, 5]], [" -2147483648\r\n\t+5 "]])("reads %j", (input) => {
    expect(fool.run(sumOfInput, { input }).output).toEqual([-2147483643]);
  });

  test.each([
    ["UTF-16", Buffer.from(`\ufeff${factorial}`, "utf16le")],
    ["Latin-1", Buffer.from(`/* è */${factorial}`, "latin1")],
    ["a view into a buffer", Buffer.from(`###${factorial}###`).subarray(3, -3)],
    ["another realm's bytes", runInNewContext("Uint8Array").from(Buffer.from(factorial))],
    ["a NUL in a comment", `/* \0 */${factorial}`],
    ["lone surrogates in a comment", `/* \ud800*/ /* \udc00 */${factorial}`],
  ])("takes %s", (_, source) => {
    expect(fool.run(source).output).toEqual([120]);
  });

  test("counts a column for each emoji, lone surrogate and NUL", () => {
    const { diagnostics } = fool.run("/*😀\ud800\0*/ print(x);", { fileName: "è\ud800.fool" });
    expect(diagnostics).toMatchObject([{ line: 1, column: 15 }]);
    expect(diagnostics[0]?.rendered).toContain("è\ufffd.fool");
  });

  test.each<[object | null, ErrorConstructor, string]>([
    [null, TypeError, "options must be an object, not null"],
    [{ lang: "lcmc" }, TypeError, 'unknown key "lang"'],
    [{ language: "java" }, RangeError, "language must be one of lcmc,"],
    [{ engine: 1 }, TypeError, "engine must be one of fast, step, not 1"],
    [{ memory: 0 }, RangeError, "memory must be an integer from 1 to 250000000, not 0"],
    [{ memory: 250_000_001 }, RangeError, "memory"],
    [{ memory: "100" }, TypeError, 'not "100"'],
    [{ maxSteps: Number.NaN }, RangeError, "maxSteps"],
    [{ maxSteps: -1 }, RangeError, "maxSteps"],
    [{ maxSteps: 5n }, TypeError, "not 5n"],
    [{ input: [1, 1.5] }, RangeError, "input[1]"],
    [{ input: [2 ** 31] }, RangeError, "input[0]"],
    [{ input: "1 two" }, RangeError, 'not "two"'],
    [{ input: 7 }, TypeError, "input"],
    [{ sanitize: "yes" }, TypeError, "sanitize must be a boolean"],
    [{ fileName: 7 }, TypeError, "fileName must be a string"],
  ])("refuses the options %o", (options, kind, message) => {
    const run = () => fool.run(factorial, options as RunOptions);
    expect(run).toThrow(kind);
    expect(run).toThrow(message);
  });

  test("refuses a source that is neither text nor bytes", () => {
    expect(() => fool.run(undefined as never)).toThrow("source must be a string or bytes");
  });
});

describe("runAsync", () => {
  test("streams the output, and gives the same record as run", async () => {
    const batches: number[][] = [];
    const source =
      "int main() { int i; while (i < 1000000) { i = i + 1; if (i % 1000 == 0) write(i); } return i; }";
    const result = await fool.runAsync(source, { onOutput: (values) => batches.push(values) });
    expect(result).toEqual(fool.run(source));
    expect(batches.length).toBeGreaterThan(1);
    expect(batches.flat()).toEqual(result.output);
  });

  test("lets a timer abort it", async () => {
    const signal = AbortSignal.timeout(20);
    await expect(fool.runAsync(endlessLoop, { signal })).rejects.toHaveProperty(
      "name",
      "TimeoutError",
    );
  });

  test("streams nothing after it is aborted", async () => {
    const controller = new AbortController();
    let batches = 0;
    const onOutput = () => controller.abort(`batch ${++batches}`);
    const options = { signal: controller.signal, onOutput };
    await expect(fool.runAsync(endlessPrinting, options)).rejects.toBe("batch 1");
    await expect(fool.runAsync(endlessPrinting, options)).rejects.toBe("batch 1");
    expect(batches).toBe(1);
  });

  test("rejects with what onOutput throws, and for bad options", async () => {
    const onOutput = () => {
      throw new Error("mine");
    };
    await expect(fool.runAsync(factorial, { onOutput })).rejects.toThrow("mine");
    await expect(fool.runAsync(factorial, { signal: {} as never })).rejects.toThrow("AbortSignal");
    await expect(fool.runAsync(factorial, { memory: -1 })).rejects.toThrow(RangeError);
  });

  test("runs share the thread", async () => {
    const controller = new AbortController();
    const endless = fool.runAsync(endlessLoop, { signal: controller.signal });
    expect((await fool.runAsync(countTo(100_000))).result).toBe(100_000);
    controller.abort();
    await expect(endless).rejects.toHaveProperty("name", "AbortError");
  });
});

describe("the compiler's phases", () => {
  test("compile gives assembly that runs", () => {
    const { assembly, ...rest } = fool.compile(factorial);
    expect(rest).toEqual({ ok: true, language: "lcmc", memory: 10_000_000, diagnostics: [] });
    expect(fool.run(assembly, { language: "svm" }).output).toEqual([120]);
    expect(fool.compile("print(x);")).toMatchObject({ ok: false, assembly: "" });
  });

  test("dump gives each phase, or null", () => {
    expect(fool.dump("tokens", factorial)?.[0]).toMatchObject({ kind: "keyword", text: "let" });
    expect(fool.dump("ast", factorial)?.map((node) => node.detail)).toContain("fact");
    expect(fool.dump("symbols", factorial)?.scopes[0]?.entries).toMatchObject([{ name: "fact" }]);
    expect(fool.dump("bytecode", factorial)?.map((line) => line.text)).toContain("halt");
    expect(fool.dump("bytecode", "print(x);")).toBeNull();
    expect(() => fool.dump("parse" as never, factorial)).toThrow("phase must be one of");
  });

  test("decode gives a file's text", () => {
    expect(fool.decode(Buffer.from("\ufeffè😀\r\n", "utf16le"))).toBe("è😀\n");
    expect(() => fool.decode("text" as never)).toThrow(TypeError);
  });
});
