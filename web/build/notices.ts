/** Prints the licences of the code and fonts that the page and the package bundle. */

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const folderOf = (name: string) => join(root, "node_modules", name);
const manifestIn = (folder: string): Manifest => JSON.parse(read(folder, "package.json"));

/** Those that the page's code or styles name, and all that they depend on. */
function bundledPackages(): string[] {
  const sources = readdirSync(join(root, "web/src"), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(tsx?|css)$/.test(name))
    .map((name) => read(root, "web/src", name))
    .join("\n");
  const names = new Set(
    Object.keys(manifestIn(root).devDependencies ?? {}).filter((name) =>
      new RegExp(`(from |import |import\\(|url\\()"${name}["/]`).test(sources),
    ),
  );
  for (const name of names) {
    for (const needed in manifestIn(folderOf(name)).dependencies) names.add(needed);
  }
  // Vite adds a few helpers of its own to a bundle, but nothing of its dependencies.
  return [...names, "vite"].filter((name) => !name.startsWith("@types/")).sort();
}

function packageNotice(name: string): [string, string] {
  const folder = folderOf(name);
  const file = readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  const text = read(folder, file).replace(/^# Licenses of bundled dependencies.*/ms, "");
  return [`${name} ${manifestIn(folder).version}`, text];
}

/** Of Debian's file, which covers tests and tools too: the main entry and the licences it names. */
function mainPartOf(debianCopyright: string): string {
  const paragraphs = debianCopyright.split(/\n\n+/);
  const main = paragraphs.find((paragraph) => /^Files:\s+\*\n/.test(paragraph)) ?? "";
  const names = /^License: +(.*)/m.exec(main)?.[1]?.split(" or ") ?? [];
  const licences = paragraphs.filter((paragraph) =>
    names.includes(/^License: +(.*)/.exec(paragraph)?.[1] ?? ""),
  );
  return [main, ...licences].join("\n\n");
}

function systemNotice(name: string, ...files: string[]): [string, string] {
  const file = files.find((each) => existsSync(each));
  if (!file) throw new Error(`${name} is bundled, but its licence is in none of: ${files}`);
  return [name, file.endsWith("/copyright") ? mainPartOf(read(file)) : read(file)];
}

const emscripten = execFileSync("em-config", ["EMSCRIPTEN_ROOT"], { encoding: "utf8" }).trim();
const notices = [
  ...bundledPackages().map(packageNotice),
  systemNotice(
    "Emscripten",
    `${emscripten}/LICENSE`,
    `${emscripten}/../LICENSE`,
    "/usr/share/doc/emscripten/copyright",
    "/usr/share/licenses/emscripten/LICENSE",
  ),
  systemNotice("musl", `${emscripten}/system/lib/libc/musl/COPYRIGHT`),
  systemNotice(
    "CLI11",
    ...(process.env.CLI11_LICENSE ? [process.env.CLI11_LICENSE] : []),
    "/usr/share/doc/libcli11-dev/copyright",
    "/usr/share/licenses/cli11/LICENSE",
    "/usr/share/licenses/cli11-devel/LICENSE",
    "/opt/homebrew/opt/cli11/LICENSE",
    "/usr/local/opt/cli11/LICENSE",
  ),
];

const rule = "=".repeat(80);
console.log("The FOOL toolchain's page and package hold the following work of others.");
for (const [name, text] of notices) console.log(`\n${rule}\n${name}\n${rule}\n\n${text.trim()}`);
