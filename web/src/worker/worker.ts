import { expose, proxy } from "comlink";
import { createToolchain } from "fool-toolchain";
import { Service } from "./service.js";

expose(async (wasm: string, compareWasm: string) => {
  const toolchain = await createToolchain({ wasm, compareWasm: false });
  return proxy(new Service(toolchain, () => createToolchain({ wasm, compareWasm })));
});
