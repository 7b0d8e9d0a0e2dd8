/** Blocking input and output, so that a slow reader holds the program back as it does natively. */

import { readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { explaining } from "./failure.js";

type Stream = 1 | 2;

const nodeStream = (stream: Stream) => (stream === 1 ? process.stdout : process.stderr);

/** Whoever shares a descriptor with us may have made it non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code === "EOF" && syscall === "read") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    done += whenReady(() => writeSync(descriptor, bytes, done));
  }
}

/** Empty at the end of the file. */
export function readSome(descriptor: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  const count = whenReady(() => readSync(descriptor, buffer));
  return buffer.subarray(0, count);
}

/** Windows' console shows UTF-8 and colours only through Node's own stream, on the main thread. */
export const isWindowsConsole = (stream: Stream) => process.platform === "win32" && isatty(stream);

export function write(stream: Stream, bytes: Uint8Array): void {
  explaining(`cannot write to standard ${stream === 1 ? "output" : "error"}`, () => {
    if (isWindowsConsole(stream)) nodeStream(stream).write(Buffer.from(bytes));
    else writeAll(stream, bytes);
  });
}

export function readInput(): Uint8Array {
  return explaining("cannot read standard input", () => readSome(0));
}

export function terminalWidth(stream: Stream): number {
  const usualWidth = 80;
  return isatty(stream) ? nodeStream(stream).columns || usualWidth : 0;
}
