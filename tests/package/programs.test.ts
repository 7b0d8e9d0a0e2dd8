// The native tests hold these programs to their expectations; the module must say just the same.

import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { createToolchain, type Language, type RunOptions } from "fool-toolchain";
import { expect, test } from "vitest";
import { root } from "../support/outside.js";
import { runNative } from "./support.js";

const fool = await createToolchain();
const maxSteps = 200_000_000;
const languages: Language[] = [
  "lcmc",
  "fool17",
  "fool18",
  "minijava",
  "appel",
  "svm",
  "svm18",
  "pgdp",
];

function programsIn(folder: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(fool|mj|java|asm|svm)$/.test(name))
    .map((name) => join(folder, name));
}

const programs = [...programsIn("examples"), ...programsIn("tests/programs")];

test("there are programs to compare", () => {
  expect(programs.length).toBeGreaterThan(50);
});

test.each(programs)("%s", (fileName) => {
  const bytes = readFileSync(join(root, fileName));
  const input = [...fool.decode(bytes).matchAll(/\binput:([-\d ]*)/g)].map((m) => m[1]).join(" ");
  const language = languages.find((id) => fileName.startsWith(join("tests/programs", id, sep)));
  const file = [fileName, ...(language ? ["--lang", language] : [])];

  const variants: [RunOptions, string[]][] = [
    [{}, []],
    [{ engine: "step" }, ["--engine", "step"]],
    [{ sanitize: true }, ["--sanitize"]],
  ];
  for (const [options, flags] of variants) {
    const native = runNative(
      ["run", ...file, "--json", `--max-steps=${maxSteps}`, ...flags],
      input,
    );
    const result = fool.run(bytes, { fileName, language, input, maxSteps, ...options });
    expect(result).toEqual(JSON.parse(native.stdout));
  }
  expect(fool.compile(bytes, { language, fileName }).assembly).toBe(
    runNative(["build", ...file]).stdout,
  );
});
