/** The entry of the static page. */

import wasmUrl from "fool-toolchain/fool.wasm?url";
import { addFonts } from "./app/fonts.js";
import { startPage } from "./app/start-page.js";
import workerUrl from "./worker/worker.ts?worker&url";

// The fonts would be a tenth of the first load, so they wait until the service worker has them.
if (navigator.serviceWorker?.controller) addFonts();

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
