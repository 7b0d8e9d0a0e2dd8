/** Node's side of cli/host/host.h, which says what each function does and numbers the kinds. */

import { fileURLToPath } from "node:url";
import { Failure } from "./failure.js";
import * as files from "./files.js";
import { readInput, terminalWidth, write } from "./streams.js";
import { readYaml } from "./yaml.js";

/** All but children and scratch folders, which supervisor.ts adds. */
export const host = {
  system: () => Math.max(["linux", "darwin", "win32"].indexOf(process.platform), 0),
  environment: (name: string) => process.env[name],
  now: () => Number(process.hrtime.bigint()) / 1e9,
  commandFolder: () => files.realPath(fileURLToPath(new URL(".", import.meta.url))),
  write,
  readInput,
  terminalWidth,
  ...files,
  readYaml,
};

export type HostFunctions = Record<string, (...args: never[]) => unknown>;

export interface Answer {
  value?: unknown;
  failure?: string;
}

export function failedAnswer(error: unknown): Answer {
  if (error instanceof Failure) return { failure: error.message };
  throw error;
}

/** A JavaScript exception would pass by the command's handlers, so a failure is a value. */
export function answer(functions: HostFunctions, name: string, args: unknown[]): Answer {
  const action = functions[name];
  if (!action) throw new Error(`the host has no function ${name}`);
  try {
    return { value: action(...(args as never[])) };
  } catch (error) {
    return failedAnswer(error);
  }
}
