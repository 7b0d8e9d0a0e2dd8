import { Text } from "@codemirror/state";
import { describe, expect, test } from "vitest";
import opcodeTable from "../../core/machine/opcodes.def?raw";
import { offsetOf, positionOf } from "../../web/src/editor/positions.js";
import { dedent } from "../../web/src/element/dedent.js";
import { parseExample } from "../../web/src/program/example.js";
import { examples } from "../../web/src/program/gallery.js";
import { parseInput } from "../../web/src/program/input.js";
import { instructionHelp } from "../../web/src/program/instruction-help.js";
import { languageIds, languages } from "../../web/src/program/languages.js";

describe("examples", () => {
  test("give their title, summary and input, and lose their expectations", () => {
    const head =
      "/* fool: lang=minijava */\n/* A title.\n   One line,\n   and more. */\nint main() { return read(); }\n";
    const example = parseExample(
      "examples/minijava/a-b.mj",
      `${head}\n/* input: 4 -5 */\n// expect result: 4\n`,
    );
    expect(example).toMatchObject({
      id: "minijava/a-b",
      language: "minijava",
      title: "A title",
      summary: "One line, and more.",
      program: { source: head, input: "4 -5" },
    });
  });

  test.each(examples)("$id is fit for the gallery", ({ title, summary, program }) => {
    expect(title).toMatch(/^[^\n]{3,40}$/);
    expect(summary).not.toBe("");
    expect(program.source).not.toMatch(/expect \w+:|input:/);
  });
});

test("the editor highlights exactly the machine's mnemonics", () => {
  const rows = opcodeTable.matchAll(/^FOOL_OP\(\w+, "([\w.]+)", "(\w*)"/gm);
  const mnemonics = [...rows].flatMap((row) => row.slice(1)).filter(Boolean);
  expect(languages.svm.keywords.toSorted()).toEqual(mnemonics.sort());
});

test("columns count code points, and offsets UTF-16 units", () => {
  const doc = Text.of(["a", "é😀x"]);
  expect(offsetOf(doc, { line: 2, column: 3 })).toBe(5);
  expect(positionOf(doc, 5)).toEqual({ line: 2, column: 3 });
  expect(offsetOf(doc, { line: 1, column: 99 })).toBe(1);
  expect(offsetOf(doc, { line: 9, column: 1 })).toBe(doc.length);
});

test.each([
  ["", [], null],
  [" 1, -2\n+3 007 ", [1, -2, 3, 7], null],
  ["-2147483648 2147483648 5", [-2147483648], "2147483648"],
  ["1 1.5", [1], "1.5"],
])("the input %j is read as far as it holds integers", (text, values, invalid) => {
  expect(parseInput(text)).toEqual({ values, invalid });
});

test("an element's program loses the indentation of its HTML", () => {
  expect(dedent("\n  \n    let\n\n      x\n    in\n  ")).toBe("let\n\n  x\nin");
  expect(dedent(" \n ")).toBe("");
});

test.each(languageIds.filter((id) => languages[id].assembly))(
  "every instruction of %s has help",
  (id) => {
    expect(languages[id].keywords.filter((word) => !instructionHelp(id, word))).toEqual([]);
  },
);
