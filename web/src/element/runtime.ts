import wasmUrl from "fool-toolchain/fool.wasm?url";
import type { Runtime } from "../worker/client.js";
import workerUrl from "../worker/worker.ts?worker&url";

/**
 * A file of the package lies beside this module, unless the user's Vite development server has
 * moved the module. That server resolves `exported` through the package's exports instead.
 */
function locate(beside: string, exported: URL): string {
  return /\/fool-toolchain\/[^/]+$/.test(exported.pathname) ? beside : exported.href;
}

function spawnWorker(): Worker {
  const url = locate(
    workerUrl,
    new URL(/* @vite-ignore */ "fool-toolchain/playground-worker.js", import.meta.url),
  );
  if (new URL(url).origin === location.origin) return new Worker(url, { type: "module" });
  // A worker must start from its page's origin, but may then import from another.
  const loader = new Blob([`import ${JSON.stringify(url)};`], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(loader), { type: "module" });
}

export const packageRuntime: Runtime = {
  spawnWorker,
  wasmUrl: locate(wasmUrl, new URL(/* @vite-ignore */ "fool-toolchain/fool.wasm", import.meta.url)),
};
