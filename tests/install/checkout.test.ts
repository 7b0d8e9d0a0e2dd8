import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyRepository, root, scratchFolder, succeed } from "../support/outside.js";

const scratch = scratchFolder();

test("a checkout by Git for Windows has the same bytes as any other", async () => {
  const origin = join(scratch, "origin");
  const fixture = "tests/programs/saved-on-windows.fool";
  await copyRepository(origin);
  writeFileSync(join(origin, fixture), "1;\r\n");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@localhost"];
  await succeed(origin, "git", "add", fixture);
  await succeed(origin, "git", ...identity, "commit", "--no-gpg-sign", "-qnm", "Add a fixture");
  await succeed(scratch, "git", "clone", "-q", "-c", "core.autocrlf=true", "origin", "clone");

  const files = (await succeed(origin, "git", "ls-files", "-z")).split("\0").filter(Boolean);
  const differs = (file: string) =>
    !readFileSync(join(origin, file)).equals(readFileSync(join(scratch, "clone", file)));
  expect(files).toContain("scripts/test");
  expect(files.filter(differs)).toEqual([]);
});

test("the site has the packed module and the notices", async () => {
  const site = join(root, "web/dist");
  const packed = await succeed(site, "tar", "-tzf", "fool-toolchain.tgz");
  for (const file of ["cli/command.wasm", "fool.wasm", "THIRD-PARTY-NOTICES.txt"]) {
    expect(packed).toContain(`package/dist/${file}\n`);
  }
  const notices = readFileSync(join(site, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const [name, licence] of [
    ["preact", "MIT"],
    ["@lezer/common", "MIT"],
    ["@fontsource/jetbrains-mono", "SIL Open Font License"],
    ["@fontsource-variable/geist", "SIL Open Font License"],
    ["Emscripten", "Permission is hereby granted"],
    ["CLI11", "Redistribution and use"],
  ] as const) {
    const parts = notices.split(/^={80}\n/m);
    const heading = parts.findIndex((part) => part.split(/\s/)[0] === name);
    expect(parts[heading + 1], name).toContain(licence);
  }
});
