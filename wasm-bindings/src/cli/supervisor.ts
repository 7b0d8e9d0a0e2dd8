/**
 * Node hears of children and signals only between tasks, and the command never pauses. So the
 * command runs on a second thread, and this one does what it asks for and clears up after it.
 */

import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { Child } from "./child.js";
import { explaining } from "./failure.js";
import { answer, failedAnswer, type HostFunctions, host } from "./host.js";

/** What the command's thread starts with. `answered` turns to 1 when an answer is in the port. */
export interface Assignment {
  args: string[];
  port: MessagePort;
  answered: Int32Array;
}

// Windows reports a closed console as SIGHUP too.
const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as NodeJS.Signals[];
endingSignals.push(process.platform === "win32" ? "SIGBREAK" : "SIGQUIT");

const children = new Map<number, Child>();
const folders = new Set<string>();
let childCount = 0;
let isInterrupted = false;

const functions: HostFunctions = {
  ...host,
  makeScratchFolder(parent: string) {
    const place = parent || tmpdir();
    const folder = explaining(`cannot make a scratch folder in ${place}`, () =>
      mkdtempSync(`${host.realPath(place)}/fool-`),
    );
    folders.add(folder);
    return folder;
  },
  removeScratchFolder(folder: string) {
    host.removeAll(folder);
    folders.delete(folder);
  },
  async start(words: string[], folder: string) {
    const child = new Child(words, folder);
    const id = ++childCount;
    children.set(id, child);
    await child.started;
    return id;
  },
  send: (id: number, bytes: Uint8Array) => children.get(id)?.send(bytes),
  closeInput: (id: number) => children.get(id)?.closeInput(),
  receive: (id: number, milliseconds: number) => children.get(id)?.receive(milliseconds),
  async end(id: number) {
    await children.get(id)?.end();
    children.delete(id);
  },
};

async function clearAway(): Promise<void> {
  await Promise.all([...children.values()].map((child) => child.end()));
  for (const folder of folders) host.removeAll(folder);
}

async function endBy(signal: NodeJS.Signals): Promise<void> {
  if (isInterrupted) return;
  isInterrupted = true;
  await clearAway();
  if (process.platform === "win32") process.exit(128 + constants.signals[signal]);
  // A shell stops its loop only for a command that the signal itself has ended.
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

/** Runs the command, and gives its exit status. */
export async function superviseCommand(args: string[]): Promise<number> {
  for (const signal of endingSignals) process.on(signal, endBy);
  const { port1: requests, port2: port } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const serve = async ([name, ...values]: [string, ...unknown[]]) => {
    if (isInterrupted) return;
    const { value, failure } = answer(functions, name, values);
    const reply = await Promise.resolve(value).then((value) => ({ value, failure }), failedAnswer);
    if (isInterrupted) return;
    requests.postMessage(reply);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  };
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    workerData: { args, port, answered } satisfies Assignment,
    transferList: [port],
    // Otherwise Node opens its own streams for the thread, which makes ours non-blocking.
    stdout: true,
    stderr: true,
  });
  try {
    return await new Promise<number>((resolve, reject) => {
      requests.on("message", (request) => serve(request).catch(reject));
      once(worker, "exit").then(([status]) => resolve(status), reject);
    });
  } finally {
    requests.close();
    await clearAway();
  }
}
