/** The entry of the static page. */

import wasmUrl from "fool-toolchain/fool.wasm?url";
import { startPage } from "./app/start-page.js";
import workerUrl from "./worker/worker.ts?worker&url";

const { embedded } = startPage({
  workerUrl: new URL(workerUrl, location.href).href,
  wasmUrl: new URL(wasmUrl, location.href).href,
  spawnWorker: () => new Worker(workerUrl, { type: "module" }),
  advice: "Check the connection and reload the page.",
});

// Where a service worker is refused, the page simply needs the network.
if (import.meta.env.PROD && !embedded) {
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}
