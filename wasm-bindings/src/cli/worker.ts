/** The command's own thread (see supervisor.ts). */

import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { type Answer, answer, host } from "./host.js";
import { runCommand } from "./run.js";
import { isWindowsConsole } from "./streams.js";
import type { Assignment } from "./supervisor.js";

const { args, port, answered }: Assignment = workerData;

function askSupervisor(name: string, values: unknown[]): Answer {
  Atomics.store(answered, 0, 0);
  // Sending a view would copy the whole of the module's memory.
  const copies = values.map((value) => (value instanceof Uint8Array ? value.slice() : value));
  port.postMessage([name, ...copies]);
  while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
  return receiveMessageOnPort(port)?.message;
}

// These change nothing that an interruption must undo, and some may wait for a long time.
const doneHere = /^(now|readInput|readFile|readYaml|entryAt|listFolder)$/;

process.exitCode = await runCommand(args, (name, ...values) => {
  const isPlainWrite = name === "write" && !isWindowsConsole(values[0] as 1 | 2);
  if (isPlainWrite || doneHere.test(name)) return answer(host, name, values);
  return askSupervisor(name, values);
});
