// The manual points into the source. These fail when the source moves away from under it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marked, type Token } from "marked";
import { expect, test } from "vitest";
import { root } from "./fool.js";

const read = (path: string) => readFileSync(join(root, "docs", path), "utf8");

const tokens: Token[] = [];
marked.walkTokens(marked.lexer(read("reading.md")), (token) => {
  tokens.push(token);
});

/** Links such as [`emitValue`](../core/compiler/codegen/expressions.cpp). */
const named = tokens.flatMap((token) =>
  token.type === "link" && token.href.startsWith("../core/") && /^`\w+`$/.test(token.text)
    ? [{ name: token.text.slice(1, -1), file: token.href as string }]
    : [],
);

test("docs/reading.md names much of the code", () => {
  expect(named.length).toBeGreaterThan(30);
});

test.each(named)("$name is defined in $file", ({ name, file }) => {
  const type = `^struct ${name} \\{`;
  const body = `^ {0,2}[\\w:*&<> ]+[ :]${name}\\([^;{]*\\{$`;
  const column = `^ +\\.${name} = `;
  expect(read(file)).toMatch(new RegExp([type, body, column].join("|"), "m"));
});

test("the code that it quotes is the real code", () => {
  const sources = named.map(({ file }) => read(file)).join("\n");
  const quoted = tokens.flatMap((token) =>
    token.type === "code" && token.lang === "cpp" ? [token.text as string] : [],
  );
  expect(quoted).not.toEqual([]);
  expect(quoted.filter((code) => !sources.includes(code))).toEqual([]);
});
