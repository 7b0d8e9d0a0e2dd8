// The layering that docs/architecture.md draws.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "./fool.js";

const source = ["compiler/source"];
const syntax = [...source, "compiler/syntax"];
const names = [...syntax, "compiler/rules.h", "compiler/names"];
const types = [...names, "compiler/types"];
const layout = [...types, "compiler/layout"];
const sanitizer = [...source, "machine", "tools/fast", "tools/sanitizer"];
const generate = [...types, "tools/generate", "tools/shrink"];

const mayInclude = {
  "core/compiler/source": source,
  "core/compiler/syntax": syntax,
  "core/compiler/names": names,
  "core/compiler/types": types,
  "core/compiler/layout": layout,
  "core/compiler/codegen": [...layout, "compiler/codegen", "machine"],
  "core/machine": [...source, "machine"],
  "core/tools": ["compiler", "machine", "tools", "fool"],
  "core/tools/recovery": ["compiler", "tools/recovery"],
  "core/tools/generate": generate,
  "core/tools/shrink": generate,
  "core/tools/probe": [...generate, "tools/probe", "fool"],
  "core/tools/fast": [...source, "machine", "tools/fast"],
  "core/tools/sanitizer": sanitizer,
  "core/tools/compare": [...layout, ...sanitizer, "tools/compare"],
  // The public header gives these the plain types of a session: motions, stops and windows.
  "core/tools/history": [...sanitizer, "tools/history", "fool"],
  "core/tools/picture": [
    ...sanitizer,
    "tools/compare",
    "tools/dump",
    "tools/history",
    "tools/pgdp",
    "tools/picture",
    "fool",
  ],
  "core/include": ["fool"],
  cli: ["fool", "suite", "host", "checkup"],
  "wasm-bindings": ["fool"],
};

test.each(Object.entries(mayInclude))("%s includes only %j", (folder, allowed) => {
  const files = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).filter(
    (name) => /\.(h|cpp)$/.test(name),
  );
  const strays = files.flatMap((name) =>
    [...readFileSync(join(root, folder, name), "utf8").matchAll(/#include "([\w.]+\/.*)"/g)]
      .filter(([, path]) => !allowed.some((layer) => `${path}/`.startsWith(`${layer}/`)))
      .map(([, path]) => `${name}: ${path}`),
  );
  expect(files).not.toEqual([]);
  expect(strays).toEqual([]);
});
