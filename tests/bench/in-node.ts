/** Runs one program in this fresh process, and prints its Timing. Lua runs on wasmoon. */

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Fool from "fool-toolchain";
import type { Timing } from "./measure.js";

interface Wasmoon {
  LuaFactory: new () => {
    createEngine(): Promise<{
      global: { set(name: string, value: unknown): void };
      doStringSync(source: string): void;
    }>;
  };
}

const fileName = process.argv[2] as string;
const source = readFileSync(fileName, "utf8");

async function runLua(): Promise<unknown[]> {
  const { LuaFactory }: Wasmoon = createRequire(import.meta.url)("./peers/node_modules/wasmoon");
  const lua = await new LuaFactory().createEngine();
  const printed: unknown[] = [];
  lua.global.set("print", (value: unknown) => printed.push(value));
  lua.doStringSync(source);
  return printed;
}

async function runFool(): Promise<unknown[]> {
  const built = new URL("../../dist/index.js", import.meta.url).href;
  const { createToolchain }: typeof Fool = await import(built);
  return (await createToolchain()).run(source, { fileName }).output;
}

const start = process.cpuUsage();
const printed = await (fileName.endsWith(".lua") ? runLua() : runFool());
const { user, system } = process.cpuUsage(start);
const timing: Timing = { seconds: (user + system) / 1e6, output: printed.join("\n") };
console.log(JSON.stringify(timing));
