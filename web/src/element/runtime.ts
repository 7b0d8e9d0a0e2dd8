import wasmUrl from "fool-toolchain/fool.wasm?url";
import type { Runtime } from "../worker/client.js";
import workerUrl from "../worker/worker.ts?worker&url";

/** Bundled as a classic script, this module has no address of its own. */
const scriptUrl = (document.currentScript as HTMLScriptElement | null)?.src || document.baseURI;

/**
 * A file of the package lies beside this module, unless the user's Vite development server has
 * moved the module. That server resolves `exported` through the package's exports instead.
 */
function locate(beside: string, exported: () => URL): string {
  if (!import.meta.url) return new URL(beside, scriptUrl).href;
  const { pathname, href } = exported();
  return /\/fool-toolchain\/[^/]+$/.test(pathname) ? beside : href;
}

function spawnWorker(url: string): Worker {
  if (new URL(url).origin === location.origin) return new Worker(url, { type: "module" });
  // A worker must start from its page's origin, but may then import from another.
  const loader = new Blob([`import ${JSON.stringify(url)};`], { type: "text/javascript" });
  return new Worker(URL.createObjectURL(loader), { type: "module" });
}

function usualFiles() {
  return {
    workerUrl: locate(
      workerUrl,
      () => new URL(/* @vite-ignore */ "fool-toolchain/playground-worker.js", import.meta.url),
    ),
    wasmUrl: locate(
      wasmUrl,
      () => new URL(/* @vite-ignore */ "fool-toolchain/fool.wasm", import.meta.url),
    ),
  };
}

function filesIn(folder: string) {
  // Unlike `new URL`, a link does not throw on a bad address, which the message can then name.
  const resolve = (name: string) =>
    Object.assign(document.createElement("a"), { href: folder.replace(/([^/])$/, "$1/") + name })
      .href;
  return {
    workerUrl: resolve("playground-worker.js"),
    wasmUrl: resolve("fool.wasm"),
  };
}

/** `folder` is where the page's author says that the package's files are. */
export function packageRuntime(folder: string | null): Runtime {
  const files = folder === null ? usualFiles() : filesIn(folder);
  return {
    ...files,
    spawnWorker: () => spawnWorker(files.workerUrl),
    advice:
      "Copy fool.wasm and playground-worker.js from the package's dist/ to one folder on " +
      "your server. Then put that folder's address in the element's files attribute.",
  };
}
