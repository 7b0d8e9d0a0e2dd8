// The layering that docs/architecture.md draws.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./fool.js";

const front = ["source", "syntax", "check"];
const back = ["source", "svm", "fast", "sanitizer"];

const mayInclude = {
  "core/source": ["source"],
  "core/syntax": ["source", "syntax"],
  "core/check": front,
  "core/codegen": [...front, "codegen", "svm"],
  "core/random": [...front, "random", "fool"],
  "core/svm": ["source", "svm"],
  "core/fast": ["source", "svm", "fast"],
  "core/sanitizer": back,
  "core/compare": [...front, ...back, "compare"],
  // The public header gives these the plain types of a session: motions, stops and windows.
  "core/history": [...back, "history", "fool"],
  "core/picture": [...back, "compare", "history", "picture", "fool"],
  "core/include": ["fool"],
  cli: ["fool", "suite", "host", "checkup"],
  "wasm-bindings": ["fool"],
};

test.each(Object.entries(mayInclude))("%s includes only %j", (folder, allowed) => {
  const files = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).filter(
    (name) => /\.(h|cpp)$/.test(name),
  );
  const strays = files.flatMap((name) =>
    [...readFileSync(join(root, folder, name), "utf8").matchAll(/#include "([\w.]+)\//g)]
      .filter(([, layer = ""]) => !(allowed as string[]).includes(layer))
      .map(([, layer]) => `${name}: ${layer}`),
  );
  expect(files).not.toEqual([]);
  expect(strays).toEqual([]);
});
