/** For tests that use the project as a stranger would: from a folder outside the checkout. */

import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A new folder, removed after the tests of the file that asks for it. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "fool-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives the command's standard output. If it fails, the error holds all that it printed. */
export function succeed(cwd: string, command: string, ...args: string[]): Promise<string> {
  // An npm that started the tests leaves settings behind that point at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_local_prefix|command)$/.test(name),
    ),
  );
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** Makes `folder` a git repository of the checkout's files as they are now, committed or not. */
export async function copyRepository(folder: string): Promise<void> {
  const listing = await succeed(root, "git", "ls-files", "-z", "-co", "--exclude-standard");
  for (const file of listing.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  const settings = ["user.name=test", "user.email=test@localhost", "commit.gpgsign=false"];
  await succeed(folder, "git", "init", "--quiet", "--initial-branch=main");
  await succeed(folder, "git", "add", "--all");
  await succeed(folder, "git", ...settings.flatMap((s) => ["-c", s]), "commit", "-qnm", "Copy");
}

/** The blocks of a manual page in one language, each with the output shown right after it. */
export function samples(page: string, language: string): { code: string; output: string }[] {
  const text = readFileSync(join(root, "docs", page), "utf8");
  const blocks = text.matchAll(/^```(\w+)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms);
  return [...blocks]
    .filter((block) => block[1] === language)
    .map(([, , code = "", output = ""]) => ({ code, output }));
}
