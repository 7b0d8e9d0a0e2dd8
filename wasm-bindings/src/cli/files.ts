import fs from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { explaining, trying } from "./failure.js";
import { readSome, writeAll } from "./streams.js";

const kinds = { missing: 0, file: 1, folder: 2, other: 3 };

function kindOf(facts: fs.Stats | undefined): number {
  if (!facts) return kinds.missing;
  if (facts.isFile()) return kinds.file;
  return facts.isDirectory() ? kinds.folder : kinds.other;
}

export function entryAt(path: string) {
  const own = trying(() => fs.lstatSync(path, { throwIfNoEntry: false }));
  const isLink = own?.isSymbolicLink() ?? false;
  const facts = isLink ? trying(() => fs.statSync(path)) : own;
  const modified = (facts?.mtimeMs ?? 0) / 1000;
  return { name: basename(path), kind: kindOf(facts), isLink, size: facts?.size ?? 0, modified };
}

export function listFolder(path: string) {
  return (trying(() => fs.readdirSync(path)) ?? [])
    .sort((one, other) => Buffer.compare(Buffer.from(one), Buffer.from(other)))
    .map((name) => entryAt(join(path, name)));
}

export function realPath(path: string): string {
  return (trying(() => fs.realpathSync(path)) ?? resolve(path)).replaceAll(sep, "/");
}

export function isSameFile(...paths: [string, string]): boolean {
  const [one, other] = paths.map((path) => trying(() => fs.statSync(path, { bigint: true })));
  if (!one || !other) return false;
  // Some of Windows' file systems number no files.
  if (one.ino === 0n) return realPath(paths[0]).toLowerCase() === realPath(paths[1]).toLowerCase();
  return one.dev === other.dev && one.ino === other.ino;
}

const succeeds = (action: () => void) => trying(() => action() ?? true) === true;

export function mayAccess(path: string, forWriting: boolean): boolean {
  return succeeds(() => fs.accessSync(path, forWriting ? fs.constants.W_OK : fs.constants.R_OK));
}

export function readFile(path: string, enough: number): Uint8Array {
  return explaining(`cannot read ${path}`, () => {
    const file = fs.openSync(path, "r");
    try {
      const chunks: Uint8Array[] = [];
      for (let size = 0; size <= enough; ) {
        const chunk = readSome(file);
        if (chunk.length === 0) break;
        chunks.push(chunk);
        size += chunk.length;
      }
      return Buffer.concat(chunks);
    } finally {
      fs.closeSync(file);
    }
  });
}

export function writeFile(path: string, bytes: Uint8Array): void {
  explaining(`cannot write ${path}`, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (!old) return replace(path, bytes);
    // A device or a pipe cannot be replaced.
    if (!old.isFile()) return fs.writeFileSync(path, bytes);
    fs.accessSync(path, fs.constants.W_OK);
    return replace(fs.realpathSync(path), bytes, old.mode);
  });
}

/** The new file is written beside the old one, and takes its name only when it is whole. */
function replace(path: string, bytes: Uint8Array, mode?: number): void {
  const draft = `${path}.${process.pid}.tmp`;
  const file = fs.openSync(draft, "wx");
  try {
    try {
      if (mode !== undefined) trying(() => fs.fchmodSync(file, mode));
      writeAll(file, bytes);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(draft, path);
  } catch (error) {
    fs.unlinkSync(draft);
    throw error;
  }
}

export function makeFolders(path: string): void {
  explaining(`cannot make the folder ${path}`, () => fs.mkdirSync(path, { recursive: true }));
}

export function removeAll(path: string): void {
  // Windows holds on to a program's files for a moment after it has ended.
  trying(() => fs.rmSync(path, { recursive: true, force: true, maxRetries: 5, retryDelay: 50 }));
}

export function rename(from: string, to: string): boolean {
  return succeeds(() => fs.renameSync(from, to));
}
