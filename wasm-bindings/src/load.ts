/** Finds and compiles fool.wasm, wherever this module runs. */

import { isBytes, shown, toBytes } from "./arguments.js";
import type { WasmSource } from "./toolchain-types.js";

// Known only while a classic script is starting.
const scriptUrl = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

let ownModule: Promise<WebAssembly.Module> | undefined;

export async function loadModule(wasm: WasmSource | undefined): Promise<WebAssembly.Module> {
  if (wasm === undefined) {
    const advice =
      ". Put the package's dist/fool.wasm there, or say where it is with createToolchain({ wasm }).";
    ownModule ??= compileFrom(ownLocation(), advice).catch((error: unknown) => {
      ownModule = undefined;
      throw error;
    });
    return ownModule;
  }
  if (wasm instanceof WebAssembly.Module) return wasm;
  if (isBytes(wasm)) return WebAssembly.compile(toBytes(wasm) as BufferSource);
  if (typeof wasm === "string" || wasm instanceof URL) return compileFrom(String(wasm));
  throw new TypeError(`wasm must be a URL, bytes or a WebAssembly.Module, not ${shown(wasm)}`);
}

/**
 * Vite's development server moves this module away from its .wasm, but resolves the second URL
 * through the package's exports. Where nothing has rewritten that one, the first is right.
 */
function ownLocation(): string {
  if (!import.meta.url) return besideBundle("fool.wasm");
  // Both are written out, because bundlers find files by this very form.
  const beside = new URL("./fool.wasm", import.meta.url).href;
  const exported = new URL("fool-toolchain/fool.wasm", import.meta.url).href;
  return exported.endsWith("/fool-toolchain/fool.wasm") ? beside : exported;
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
