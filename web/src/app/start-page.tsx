import { render } from "preact";
import { machineCommands } from "../controls/commands.js";
import { listenForShortcuts } from "../controls/shortcuts.js";
import { adoptEditorStyles } from "../editor/adopted-styles.js";
import { Drafts } from "../program/drafts.js";
import { linkFields } from "../program/link.js";
import { TabHistory } from "../program/tab-history.js";
import { Library } from "../state/library.js";
import { offerPairs } from "../state/pairing.js";
import { createPreferences, storedPreferences } from "../state/preferences.js";
import { Store } from "../state/store.js";
import "../styles/page.css";
import type { Runtime } from "../worker/client.js";
import { App } from "./app.js";
import { OpenInPageButton, ResetButton, resizeFrame } from "./embed-tools.js";
import { acceptFiles } from "./files.js";
import { Header } from "./header.js";

/** Starts the page, whole or in an iframe. */
export function startPage(runtime: Runtime): { embedded: boolean } {
  const fields = linkFields(location.hash);
  const embedded = fields.has("embed");
  const store = new Store(
    runtime,
    embedded ? createPreferences({ theme: fields.get("theme") }) : storedPreferences(),
  );
  const shelves = { drafts: new Drafts(() => localStorage), tab: new TabHistory() };
  const library = new Library(store, embedded ? null : shelves);

  const embedTools = (
    <>
      <ResetButton onReset={() => library.openAddress()} />
      <OpenInPageButton link={() => library.link()} />
    </>
  );
  const parts = embedded
    ? { sourceTools: embedTools, onHeight: resizeFrame }
    : { header: <Header library={library} /> };

  adoptEditorStyles();
  listenForShortcuts(document, Object.values(machineCommands(store)));
  acceptFiles(store, library);
  addEventListener("popstate", () => library.openAddress());
  library.openAddress().then(() => {
    document.body.replaceChildren();
    render(<App store={store} {...parts} />, document.body);
  });

  if (!embedded) {
    offerPairs(store, library);
    addEventListener("storage", () => library.autosave.refresh());
    // A phone may end a hidden page without any further event.
    document.addEventListener("visibilitychange", () => library.save());
    addEventListener("beforeunload", (event) => {
      library.save();
      if (shelves.drafts.hasUnsaved) event.preventDefault();
    });
  }
  return { embedded };
}
