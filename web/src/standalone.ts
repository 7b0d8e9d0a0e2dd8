/** The entry of the page in one file, which a browser also runs from file://. */

import wasmUrl from "fool-toolchain/fool.wasm?url";
import { addFonts } from "./app/fonts.js";
import { startPage } from "./app/start-page.js";
import InlineWorker from "./worker/worker.ts?worker&inline";

addFonts();
startPage({
  workerUrl: "The machine",
  wasmUrl,
  spawnWorker: () => new InlineWorker(),
  advice: "Try a current version of Chrome, Firefox or Safari.",
});
