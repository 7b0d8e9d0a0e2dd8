import { expose, proxy } from "comlink";
import { createToolchain } from "fool-toolchain";
import { Service } from "./service.js";

expose(async (wasm: string) => proxy(new Service(await createToolchain({ wasm }))));
