// Runs the programs and commands that the README and docs/ show, and follows their links.

import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { marked, type Token, type Tokens } from "marked";
import { describe, expect, test } from "vitest";
import { folderWith, fool, root, shell } from "./fool.js";

const languages = ["fool17", "fool18", "lcmc", "minijava", "appel", "svm", "svm18", "pgdp"];

const pages = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => join("docs", name))
  .concat("README.md");

function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, page), "utf8")), (token) => {
    tokens.push(token);
  });
  return tokens;
}

/** A line of `...` stands for any lines. */
function patternOf(shown: string): RegExp {
  const literal = (line: string) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const lines = shown === "" ? [] : shown.split("\n");
  const parts = lines.map((line) =>
    line.trim() === "..." ? "(?:.*\n)*?" : `${literal(line)} *\n`,
  );
  return new RegExp(`^${parts.join("")}\\s*$`);
}

function checkConsole(block: string, cwd: string) {
  for (const exchange of block.split(/^\$ /m).slice(1)) {
    const [command = "", ...shown] = exchange.trimEnd().split("\n");
    const { stdout } = shell(`exec 2>&1; ${command}`, { cwd });
    expect(stdout, command).toMatch(patternOf(shown.join("\n")));
  }
}

describe.each(pages)("%s", (page) => {
  const tokens = tokensOf(page);
  const blocks = tokens.filter((token): token is Tokens.Code => token.type === "code");

  test("its links lead somewhere", () => {
    const targets = tokens
      .filter((token) => token.type === "link" || token.type === "image")
      .map((token) => String((token as Tokens.Link).href).replace(/#.*/, ""))
      .filter((href) => !href.includes("://"));
    expect(targets.filter((href) => !existsSync(join(root, dirname(page), href)))).toEqual([]);
  });

  for (const [index, { lang = "", text }] of blocks.entries()) {
    if (!languages.includes(lang)) continue;
    test(`the program in block ${index + 1} does what its comments say`, () => {
      const outcome = fool(["test", "--lang", lang, folderWith({ "shown.fool": text })]);
      expect(outcome.stdout).toContain("1 passed, 0 failed");
    });
  }

  const consoles = blocks.filter((block) => block.lang === "console");
  if (consoles.length > 0) {
    test("its commands print what it shows", () => {
      // A stand-in for the repository's root, so that what the commands write is cleared away.
      const cwd = folderWith({});
      for (const name of ["docs", "examples", "tests"])
        symlinkSync(join(root, name), join(cwd, name));
      for (const block of consoles) checkConsole(block.text, cwd);
    });
  }
});
