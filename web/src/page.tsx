/** The entry of the static page, whole or in an iframe. */

import wasmUrl from "fool-toolchain/fool.wasm?url";
import { render } from "preact";
import { App } from "./app/app.js";
import { OpenInPageButton, ResetButton } from "./app/embed-tools.js";
import { acceptFiles } from "./app/files.js";
import { Header } from "./app/header.js";
import { machineCommands } from "./controls/commands.js";
import { listenForShortcuts } from "./controls/shortcuts.js";
import { adoptEditorStyles } from "./editor/adopted-styles.js";
import { Drafts } from "./program/drafts.js";
import { linkFields } from "./program/link.js";
import { Library } from "./state/library.js";
import { createPreferences, storedPreferences } from "./state/preferences.js";
import { Store } from "./state/store.js";
import "./styles/page.css";

const fields = linkFields(location.hash);
const embedded = fields.has("embed");

const store = new Store(
  {
    spawnWorker: () =>
      new Worker(new URL("./worker/worker.ts", import.meta.url), { type: "module" }),
    wasmUrl: new URL(wasmUrl, location.href).href,
  },
  embedded ? createPreferences({ theme: fields.get("theme") }) : storedPreferences(),
);
const library = new Library(store, embedded ? null : new Drafts(() => localStorage));

const embedTools = (
  <>
    <ResetButton onReset={() => library.openAddress()} />
    <OpenInPageButton link={() => library.link()} />
  </>
);

adoptEditorStyles();
listenForShortcuts(document, Object.values(machineCommands(store)));
acceptFiles(library);
addEventListener("hashchange", () => library.openAddress());

library.openAddress().then(() => {
  const parts = embedded ? { sourceTools: embedTools } : { header: <Header library={library} /> };
  render(<App store={store} {...parts} />, document.body);
});

if (!embedded) {
  // A phone may end a hidden page without any further event.
  document.addEventListener("visibilitychange", () => library.save());
  addEventListener("beforeunload", (event) => {
    library.save();
    if (library.drafts?.hasUnsaved) event.preventDefault();
  });
  // Where a service worker is refused, the page simply needs the network.
  if (import.meta.env.PROD) navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}
