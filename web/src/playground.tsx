/** The entry `fool-toolchain/playground`. docs/embedding.md describes the element. */

import { render } from "preact";
import { App } from "./app/app.js";
import { ResetButton } from "./app/embed-tools.js";
import { machineCommands } from "./controls/commands.js";
import { listenForShortcuts } from "./controls/shortcuts.js";
import { dedent } from "./element/dedent.js";
import { containKeys } from "./element/keyboard.js";
import { packageRuntime } from "./element/runtime.js";
import { readScene, settingNames } from "./program/scene.js";
import { createPreferences } from "./state/preferences.js";
import { Store } from "./state/store.js";
import styles from "./styles/element.css?inline";

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

class PlaygroundElement extends HTMLElement {
  static observedAttributes = [
    ...["source", "src", "assembly", "assembly-src", "theme", "files"],
    ...settingNames,
  ];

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
    containKeys(this.#root);
  }

  connectedCallback(): void {
    // It holds the place meanwhile, or all the elements of a long page would seem to be in sight.
    render(<div class="reserved" />, this.#root);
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
      packageRuntime(this.getAttribute("files")),
      createPreferences({ theme: this.getAttribute("theme") }),
    );
    const stopListening = listenForShortcuts(this.#root, Object.values(machineCommands(store)));
    const stop = () => {
      stopListening();
      render(null, this.#root);
      store.dispose();
    };
    this.#stop = stop;

    const texts = [
      this.#text(store, "source", "src"),
      this.#text(store, "assembly", "assembly-src"),
    ];
    Promise.all(texts).then(([given, assembly = null]) => {
      if (this.#stop !== stop) return;
      const source = given ?? dedent(this.textContent ?? "");
      const scene = readScene({ source, assembly }, (name) => this.getAttribute(name));
      // Opening clears the notices, which so far say why a file was not loaded.
      scene.problems.unshift(...store.notices.value.map(({ message }) => message));
      store.open(scene);
      const reset = <ResetButton onReset={() => store.open(scene)} />;
      render(<App store={store} sourceTools={reset} />, this.#root);
    });
  }

  /** The file that one attribute names, or else the text that the other holds. */
  async #text(store: Store, holding: string, naming: string): Promise<string | null> {
    const src = this.getAttribute(naming);
    if (src === null) return this.getAttribute(holding);
    try {
      const response = await fetch(src);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      const bytes = await response.arrayBuffer();
      return (await store.worker.ask((service) => service.decode(bytes))) ?? "";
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
