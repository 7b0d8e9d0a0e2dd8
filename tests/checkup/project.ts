/** Our own compiler in the shape of the course's skeleton, with bugs that can be switched on. */

import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const projectFolder = fileURLToPath(new URL("project", import.meta.url));

/** Every file under a folder, by its path from there. */
export function filesIn(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = entries.filter((name) => /\.\w+$/.test(name)).map((name) => join(folder, name));
  return Object.fromEntries(
    files.map((file) => [relative(folder, file), readFileSync(file, "utf8")]),
  );
}

/** The project's files, with these bugs on, at the paths that `move` gives. */
export function projectFiles(
  bugs: string[],
  move = (path: string) => path,
): Record<string, string> {
  const list = `List.of(${bugs.map((bug) => `"${bug}"`).join(", ")})`;
  return Object.fromEntries(
    Object.entries(filesIn(projectFolder)).map(([path, text]) => [
      move(path),
      path.endsWith("Bugs.java") ? text.replace("List.of()", list) : text,
    ]),
  );
}

/** The line of a source that a report's `where` names. */
export function lineAt(where: string): string {
  const [name, line] = where.split(":");
  const found = Object.entries(filesIn(projectFolder)).find(([path]) => path.endsWith(`/${name}`));
  return found?.[1].split("\n")[Number(line) - 1]?.trim() ?? "";
}
