/** Node's side of host::Process. */

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import type { Readable } from "node:stream";
import spawn from "cross-spawn";
import { Failure, failureOf, trying } from "./failure.js";
import { canFindProgram, killTree } from "./windows.js";

const onWindows = process.platform === "win32";
const mostUnreadBytes = 2 ** 20;

export class Child {
  readonly #process: ChildProcess;
  readonly #unread = { output: [] as Buffer[], errors: [] as Buffer[], bytes: 0 };
  #hasExited = false;
  #exitStatus: number | undefined;
  #wake = () => {};

  /** Settles once it is running. */
  readonly started: Promise<unknown>;

  constructor([program = "", ...args]: string[], folder: string) {
    const what = `cannot run ${program}`;
    const cwd = folder || undefined;
    if (onWindows && !canFindProgram(program, cwd)) {
      throw new Failure(`${what}: no such file or directory`);
    }
    try {
      // It leads a process group of its own, so that one signal reaches all it starts.
      this.#process = spawn(program, args, { cwd, detached: !onWindows, windowsHide: true });
    } catch (error) {
      throw failureOf(what, error);
    }
    this.started = once(this.#process, "spawn").catch((error) => {
      throw failureOf(what, error);
    });
    this.#process.on("error", () => {});
    this.#process.stdin?.on("error", () => {});
    this.#collect(this.#process.stdout, this.#unread.output);
    this.#collect(this.#process.stderr, this.#unread.errors);
    this.#process.on("exit", (code, signal) =>
      this.#onExit(signal ? 128 + constants.signals[signal] : (code ?? 0) | 0),
    );
  }

  send(bytes: Uint8Array): void {
    this.#process.stdin?.write(bytes);
  }

  closeInput(): void {
    this.#process.stdin?.end();
  }

  async receive(milliseconds: number) {
    const unread = this.#unread;
    if (unread.bytes === 0 && this.#exitStatus === undefined && milliseconds > 0) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, milliseconds);
      });
      clearTimeout(timer);
    }
    unread.bytes = 0;
    this.#process.stdout?.resume();
    this.#process.stderr?.resume();
    return {
      output: Buffer.concat(unread.output.splice(0)),
      errors: Buffer.concat(unread.errors.splice(0)),
      exitStatus: this.#exitStatus,
    };
  }

  /** Ends it and all it started, and waits until it is gone. */
  async end(): Promise<void> {
    if (!this.#hasExited && this.#process.pid !== undefined) {
      const exit = new Promise((resolve) => this.#process.once("exit", resolve));
      this.#killDescendants();
      this.#process.kill("SIGKILL");
      await exit;
    }
    for (const stream of this.#process.stdio) stream?.destroy();
  }

  #collect(stream: Readable | null, chunks: Buffer[]): void {
    stream?.on("error", () => {});
    stream?.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      this.#unread.bytes += chunk.length;
      if (this.#unread.bytes > mostUnreadBytes && !this.#hasExited) stream.pause();
      this.#wake();
    });
  }

  #onExit(status: number): void {
    // Windows finds descendants only through a parent that still runs.
    if (!onWindows) this.#killDescendants();
    this.#hasExited = true;
    const finish = () => {
      this.#exitStatus = status;
      this.#wake();
    };
    this.#process.once("close", finish);
    // Something that it started may have escaped, and hold its pipes open for ever.
    setTimeout(() => setImmediate(finish), 500).unref();
  }

  #killDescendants(): void {
    const { pid } = this.#process;
    if (pid === undefined) return;
    if (onWindows) killTree(pid);
    else trying(() => process.kill(-pid, "SIGKILL"));
  }
}
