import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { root } from "../support/outside.js";

export const nativeCommand = process.env.FOOL ?? join(root, "build/native/fool");

export function runNative(args: string[], input: string | Uint8Array = "") {
  return spawnSync(nativeCommand, args, { cwd: root, input, encoding: "utf8", maxBuffer: 2 ** 28 });
}

setFlagsFromString("--expose-gc");
export const collectGarbage: () => void = runInNewContext("gc");

export const factorial = `let
  fun fact:int (n:int) if (n == 0) then { 1 } else { n * fact(n - 1) };
in print(fact(5));`;

export const sumOfInput = "int main() { write(read() + read()); return 0; }";

export const endlessLoop = "int main() { while (true) {} return 0; }";

export const endlessPrinting = "int main() { while (true) write(1); return 0; }";

export const countTo = (limit: number) =>
  `int main() { int i = 0; while (i < ${limit}) { i = i + 1; write(i); } return i; }`;
