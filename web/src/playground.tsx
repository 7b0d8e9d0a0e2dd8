/** The entry `fool-toolchain/playground`. docs/embedding.md describes the element. */

import { render } from "preact";
import { App } from "./app/app.js";
import { ResetButton } from "./app/embed-tools.js";
import { machineCommands } from "./controls/commands.js";
import { listenForShortcuts } from "./controls/shortcuts.js";
import { dedent } from "./element/dedent.js";
import { packageRuntime } from "./element/runtime.js";
import { readScene } from "./program/program.js";
import { createPreferences } from "./state/preferences.js";
import { Store } from "./state/store.js";
import styles from "./styles/element.css?inline";

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

class PlaygroundElement extends HTMLElement {
  static observedAttributes = "source src language memory input sanitize panes step theme".split(
    " ",
  );

  readonly #root = this.attachShadow({ mode: "open" });
  /** A handout may hold many. Each starts its worker only as it comes into sight. */
  readonly #sight = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
    { rootMargin: "100%" },
  );
  #stop: (() => void) | null = null;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [sheet];
  }

  connectedCallback(): void {
    this.#sight.observe(this);
  }

  disconnectedCallback(): void {
    this.#sight.disconnect();
    this.#stop?.();
    this.#stop = null;
  }

  attributeChangedCallback(): void {
    if (!this.#stop) return;
    this.disconnectedCallback();
    this.connectedCallback();
  }

  #start(): void {
    this.#sight.disconnect();
    const store = new Store(
      packageRuntime,
      createPreferences({ theme: this.getAttribute("theme") }),
    );
    const stopListening = listenForShortcuts(this.#root, Object.values(machineCommands(store)));
    const stop = () => {
      stopListening();
      render(null, this.#root);
      store.dispose();
    };
    this.#stop = stop;

    this.#source(store).then((source) => {
      if (this.#stop !== stop) return;
      const scene = readScene(source, (name) => this.getAttribute(name));
      store.present(scene);
      const reset = <ResetButton onReset={() => store.present(scene)} />;
      render(<App store={store} sourceTools={reset} />, this.#root);
    });
  }

  async #source(store: Store): Promise<string> {
    const src = this.getAttribute("src");
    if (src === null) return this.getAttribute("source") ?? dedent(this.textContent ?? "");
    try {
      const response = await fetch(src);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      const bytes = await response.arrayBuffer();
      return (await store.worker.ask((service) => service.readFile(bytes, src)))?.source ?? "";
    } catch (error) {
      store.notify(
        `${src} could not be loaded: ${error instanceof Error ? error.message : error}.`,
      );
      return "";
    }
  }
}

if (!customElements.get("fool-playground"))
  customElements.define("fool-playground", PlaygroundElement);
