import { getSystemErrorMap } from "node:util";

/** What the system could not do. It becomes a UsageError in the command. */
export class Failure extends Error {}

// Where libuv's words are less plain than the native command's.
const plainReasons: Record<string, string> = {
  EISDIR: "it is a folder",
  EPIPE: "the pipe was closed",
  EOF: "the pipe was closed",
};

export function failureOf(what: string, error: unknown): Failure {
  const { code = "", errno = 0, message } = error as NodeJS.ErrnoException;
  const reason = plainReasons[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
  return new Failure(`${what}: ${reason}`);
}

export function explaining<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw failureOf(what, error);
  }
}

/** Gives `undefined` if the action fails. */
export function trying<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
