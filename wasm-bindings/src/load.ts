/** Finds and compiles fool.wasm and fool-compare.wasm, wherever this module runs. */

import { isBytes, shown, toBytes } from "./arguments.js";
import type { Modules } from "./core.js";
import type { ToolchainOptions, WasmSource } from "./toolchain-types.js";

// Known only while a classic script is starting.
const scriptUrl = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

/** Each file's two likely places, written out because bundlers find files by this very form. */
const files = {
  wasm: {
    name: "fool.wasm",
    beside: () => new URL("./fool.wasm", import.meta.url).href,
    exported: () => new URL("fool-toolchain/fool.wasm", import.meta.url).href,
  },
  compareWasm: {
    name: "fool-compare.wasm",
    beside: () => new URL("./fool-compare.wasm", import.meta.url).href,
    exported: () => new URL("fool-toolchain/fool-compare.wasm", import.meta.url).href,
  },
};

type Option = keyof typeof files;

const ownModules = new Map<Option, Promise<WebAssembly.Module>>();

export async function loadModules({ wasm, compareWasm }: ToolchainOptions): Promise<Modules> {
  const [main, compare] = await Promise.all([
    loadModule("wasm", wasm),
    compareWasm === undefined
      ? findCompare(wasm)
      : compareWasm === false
        ? new Error("this toolchain was made with compareWasm: false")
        : loadModule("compareWasm", compareWasm),
  ]);
  return { main, compare };
}

/** All else works without it, so its absence is an error only for a comparison. */
async function findCompare(wasm: WasmSource | undefined): Promise<Modules["compare"]> {
  const main = typeof wasm === "string" || wasm instanceof URL ? String(wasm) : "";
  const own = () => loadModule("compareWasm", undefined);
  const found = /\bfool\.wasm$/.test(main)
    ? compileFrom(main.replace(/fool\.wasm$/, files.compareWasm.name)).catch(own)
    : own();
  return found.catch((error: Error) => error);
}

async function loadModule(
  option: Option,
  wasm: WasmSource | undefined,
): Promise<WebAssembly.Module> {
  if (wasm === undefined) {
    const advice = `. Put the package's dist/${files[option].name} there, or say where it is with createToolchain({ ${option} }).`;
    const loading =
      ownModules.get(option) ??
      compileFrom(ownLocation(option), advice).catch((error: unknown) => {
        ownModules.delete(option);
        throw error;
      });
    ownModules.set(option, loading);
    return loading;
  }
  if (wasm instanceof WebAssembly.Module) return wasm;
  if (isBytes(wasm)) return WebAssembly.compile(toBytes(wasm) as BufferSource);
  if (typeof wasm === "string" || wasm instanceof URL) return compileFrom(String(wasm));
  throw new TypeError(`${option} must be a URL, bytes or a WebAssembly.Module, not ${shown(wasm)}`);
}

/**
 * Vite's development server moves this module away from its .wasm, but resolves the second URL
 * through the package's exports. Where nothing has rewritten that one, the first is right.
 */
function ownLocation(option: Option): string {
  const { name, beside, exported } = files[option];
  if (!import.meta.url) return besideBundle(name);
  return exported().endsWith(`/fool-toolchain/${name}`) ? beside() : exported();
}

/** In a bundle that is a classic script or CommonJS, this module has no address of its own. */
function besideBundle(name: string): string {
  const base = scriptUrl || globalThis.location?.href;
  if (base) return base.startsWith("blob:") ? name : new URL(name, base).href;
  return typeof __dirname === "string" ? `${__dirname}/${name}` : name;
}

async function compileFrom(location: string, advice = ""): Promise<WebAssembly.Module> {
  try {
    const onDisk = globalThis.process?.versions?.node && !/^(https?|data|blob):/i.test(location);
    return await (onDisk ? compileFile(location) : compileResponse(await fetch(location)));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`cannot load the toolchain from ${location}: ${reason}${advice}`, { cause });
  }
}

async function compileFile(location: string): Promise<WebAssembly.Module> {
  // The name is a variable so that bundlers leave the import alone.
  const name = "node:fs/promises";
  const fs: typeof import("node:fs/promises") =
    process.getBuiltinModule?.(name) ??
    (await import(/* @vite-ignore */ /* webpackIgnore: true */ name));
  const bytes = await fs.readFile(location.startsWith("file:") ? new URL(location) : location);
  return WebAssembly.compile(bytes as BufferSource);
}

async function compileResponse(response: Response): Promise<WebAssembly.Module> {
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming is quicker, but insists on a type that not every server sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
