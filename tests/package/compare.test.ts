import { createToolchain } from "fool-toolchain";
import { expect, test } from "vitest";

const fool = await createToolchain();
const source = "let fun area:int (w:int, h:int)\n  w - h;\nin print(area(60, 4));";
const right = fool.compile(source).assembly;
const wrong = right.replace("sub", "add");

test("compare gives the first difference, and a session of the pair goes to it", () => {
  expect(fool.compare(source, right)).toMatchObject({ status: "same", difference: null });
  const { status, difference, links } = fool.compare(source, wrong);
  expect(status).toBe("differs");
  expect(difference).toMatchObject({ cause: "wrong-operator", source: { line: 2, column: 3 } });
  expect(links.find(({ line }) => line === difference?.assembly.line)?.source).toEqual(
    difference?.source,
  );

  const session = fool.debugPair(source, wrong);
  session.seek(difference?.step ?? 0);
  const { next, frames } = session.snapshot();
  expect(next?.text).toBe("add");
  expect(frames[0]?.words.map(({ name }) => name)).toEqual(expect.arrayContaining(["w", "h"]));
  session.dispose();
});

test("compare says which file has the errors, and checks its options", () => {
  expect(fool.compare(source, "b nowhere", { assemblyLanguage: "svm" })).toMatchObject({
    status: "compile-error",
    diagnostics: [{ file: "assembly" }],
  });
  expect(() => fool.compare(source, right, { assemblyLanguage: "lcmc" as "svm" })).toThrow(
    RangeError,
  );
});

test("a loaded program answers questions about a place, also among errors", () => {
  const program = fool.load("let var x:int = 1;\nin x +", { language: "lcmc" });
  expect(program.describeAt(2, 4)).toMatchObject({ type: "int", declaration: { line: 1 } });
  expect(program.describeAt(1, 1)).toBeNull();
  expect(program.completionsAt(2, 7)).toEqual([{ name: "x", kind: "local", type: "int" }]);
  expect(() => program.completionsAt(0, 1)).toThrow(RangeError);
  program.dispose();
});

test("a loaded program gives a part of its listing, and any number of sessions", () => {
  const program = fool.load(source);
  const whole = fool.dump("bytecode", source) ?? [];
  expect(program.listing(3)).toEqual({ lines: whole.slice(0, 3), total: whole.length });
  const sessions = [program.debug(), program.debug({ sanitize: true })];
  program.dispose();
  for (const session of sessions) {
    session.seek(Infinity);
    expect(session.snapshot().output).toEqual([56]);
    session.dispose();
  }
});
