import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const foolPath = resolve(root, process.env.FOOL ?? "build/native/fool");
export const packagePath = resolve(root, "dist/cli/main.js");

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

interface Setting {
  cwd?: string;
  input?: string;
}

function execute(program: string, args: string[], { cwd = root, input = "" }: Setting): Outcome {
  const env = { ...process.env, PATH: `${dirname(foolPath)}:${process.env.PATH}` };
  const options = { cwd, input, env, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr } = spawnSync(program, args, options);
  return { status, stdout, stderr };
}

export function fool(args: string[], setting: Setting = {}): Outcome {
  return execute(foolPath, args, setting);
}

/** A shell command in which `fool` is the command under test. */
export function shell(command: string, setting: Setting = {}): Outcome {
  return execute("bash", ["-c", command], setting);
}

/** A folder with these files, removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "fool-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
