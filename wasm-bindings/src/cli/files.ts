/** Blocking input and output, so that a slow reader holds the program back as it does natively. */

import * as fs from "node:fs";
import { getSystemErrorMap } from "node:util";
import { oversizedSource } from "../settings.js";

/** Ends the command with its message and exit status 2. */
export class UsageError extends Error {}

const plainReasons: Record<string, string> = {
  EISDIR: "it is a folder",
  EPIPE: "the pipe was closed",
};

function explaining<T>(failure: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = "", errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    const reason = plainReasons[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
    throw new UsageError(`${failure}: ${reason}`);
  }
}

/** Whoever shares a descriptor with us may have made it non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    done += whenReady(() => fs.writeSync(descriptor, bytes, done));
  }
}

export function writeOutput(text: string): void {
  explaining("cannot write to standard output", () => writeAll(1, text));
}

export function writeError(text: string): void {
  try {
    writeAll(2, text);
  } catch {
    // There is nowhere left to report it.
  }
}

/** Empty at the end of the file. */
export function readSome(descriptor: number, name: string): Buffer {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  const read = () => whenReady(() => fs.readSync(descriptor, buffer));
  return buffer.subarray(0, explaining(`cannot read ${name}`, read));
}

/** Stops once the file is too large to be a program, since a device may have no end. */
export function readSource(path: string): Buffer {
  const name = path === "-" ? "standard input" : path;
  const file = path === "-" ? 0 : explaining(`cannot read ${name}`, () => fs.openSync(path, "r"));
  const chunks: Buffer[] = [];
  for (let size = 0; size < oversizedSource; ) {
    const chunk = readSome(file, name);
    if (chunk.length === 0) break;
    chunks.push(chunk);
    size += chunk.length;
  }
  return Buffer.concat(chunks);
}

export function writeResult(path: string, text: string, sourcePath: string): void {
  if (path === "-") {
    writeOutput(text);
    return;
  }
  explaining(`cannot write ${path}`, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    const source = fs.statSync(sourcePath, { throwIfNoEntry: false });
    if (old && source && old.dev === source.dev && old.ino === source.ino) {
      throw new UsageError(`will not write over the source file ${path}`);
    }
    if (!old) return replace(path, text);
    // A device or a pipe cannot be replaced.
    if (!old.isFile()) return fs.writeFileSync(path, text);
    fs.accessSync(path, fs.constants.W_OK);
    return replace(fs.realpathSync(path), text, old.mode);
  });
}

/** The new file is written beside the old one, and takes its name only when it is whole. */
function replace(path: string, text: string, mode?: number): void {
  const draft = `${path}.${process.pid}.tmp`;
  const file = fs.openSync(draft, "wx");
  try {
    if (mode !== undefined) fs.fchmodSync(file, mode);
    writeAll(file, text);
    fs.closeSync(file);
    fs.renameSync(draft, path);
  } catch (error) {
    fs.unlinkSync(draft);
    throw error;
  }
}
