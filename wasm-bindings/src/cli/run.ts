import { readFileSync } from "node:fs";
import createCommand from "./command.js";
import { type Answer, host } from "./host.js";

const usageStatus = 2;

/** Runs cli/, compiled to WebAssembly, on this thread, and gives its exit status. */
export async function runCommand(
  args: string[],
  ask: (name: string, ...args: unknown[]) => Answer,
): Promise<number> {
  try {
    const module = new WebAssembly.Module(readFileSync(new URL("command.wasm", import.meta.url)));
    const command = await createCommand({
      ask,
      instantiateWasm(imports, receive) {
        const instance = new WebAssembly.Instance(module, imports);
        receive(instance, module);
        return instance.exports;
      },
    });
    return command.runCommandLine(args);
  } catch (error) {
    // The command reports its own failures; these are Node's, such as a stack that is too small.
    host.write(2, Buffer.from(`fool: ${error instanceof Error ? error.message : error}\n`));
    return usageStatus;
  }
}
