import { effect } from "@preact/signals";
import type { Draft, Drafts } from "../program/drafts.js";
import type { Example } from "../program/example.js";
import { examples, welcomeExample } from "../program/gallery.js";
import { LinkError, linkFields, linkSettings, readLink, writeLink } from "../program/link.js";
import { blankProgram, type Program, sameProgram } from "../program/program.js";
import { paneNames, plainScene, readScene, type Scene } from "../program/scene.js";
import type { TabHistory, Visit } from "../program/tab-history.js";
import type { Move } from "../worker/protocol.js";
import { Autosave, untitled } from "./autosave.js";
import type { Store } from "./store.js";

const savePauseMilliseconds = 300;
const sharedTitle = "Shared program";

/** Where the whole page keeps things. An iframe has none of it, and saves nothing. */
export interface Shelves {
  drafts: Drafts;
  tab: TabHistory;
}

/**
 * Where the page's program comes from and goes to: examples, links, files, drafts and the tab's
 * history. Opening one never touches a draft; the first edit after that starts a new one.
 */
export class Library {
  readonly autosave: Autosave;
  readonly drafts: Drafts | null;

  readonly #store: Store;
  readonly #tab: TabHistory | null;

  constructor(store: Store, shelves: Shelves | null) {
    this.#store = store;
    this.drafts = shelves?.drafts ?? null;
    this.#tab = shelves?.tab ?? null;
    // The address must no longer name the link that a draft started from.
    this.autosave = new Autosave(store, this.drafts, () => this.#tab?.dropFragment());
    effect(() => {
      this.#visit();
      const timer = setTimeout(() => this.save(), savePauseMilliseconds);
      return () => clearTimeout(timer);
    });
  }

  get title() {
    return this.autosave.title;
  }

  /**
   * Opens what this entry of the history showed, or else what its address names. Failing both, a
   * page that shows nothing yet gets the latest draft or the welcome.
   */
  async openAddress(): Promise<void> {
    const starting = !this.title.value;
    this.save();
    const visit = this.#tab?.arrive();
    if (visit) return this.#resume(visit, starting);
    const scene = await this.#readFragment(location.hash);
    if (scene && typeof scene !== "string") return this.#show(scene);
    if (starting) this.#showLatest();
    if (scene) this.#store.notify(scene);
  }

  #showLatest(): void {
    const own = this.#tab?.latest();
    const [latest] = this.listDrafts();
    if (own?.draftId && this.drafts?.find(own.draftId)) this.#resume(own, true);
    else if (latest) this.#showDraft(latest);
    else if (welcomeExample) {
      this.#show(sceneOf(welcomeExample), { kind: "showcase" });
      this.#store.welcoming.value = this.#tab !== null && this.#store.preferences.value.showWelcome;
    }
  }

  openExample(example: Example): void {
    this.#advance(`#example=${example.id}`);
    this.#show(sceneOf(example));
  }

  openDraft({ id }: Draft): void {
    this.#advance("");
    const draft = this.drafts?.find(id);
    if (draft) this.#showDraft(draft);
  }

  openBlank(): void {
    this.#advance("");
    this.#show(plainScene(blankProgram, untitled));
    this.#store.focusEditor();
  }

  /** Opens a program that the user brought, which is a draft from the start. */
  openOwn(title: string, program: Program): void {
    this.#advance("");
    const twin = this.drafts?.list().find((draft) => sameProgram(draft.program, program));
    if (twin) this.#showDraft(twin);
    else this.#show(plainScene(program, title));
    this.autosave.saveAs(twin ?? null);
  }

  /** Gives the source on the screen other assembly, in a draft of its own. */
  replaceAssembly(assembly: string): void {
    this.#advance("");
    this.#store.configure({ assembly });
    const program = this.#store.workspace.program.value;
    const isTwin = (it: Draft) => it.title === this.title.value && sameProgram(it.program, program);
    this.autosave.saveAs(this.drafts?.list().find(isTwin) ?? null);
  }

  /** The text on the screen is the user's own: brought or edited. */
  get isOwn(): boolean {
    const { original, source } = this.#store.workspace;
    return this.autosave.draft !== null || original.value.source !== source.value;
  }

  /** Newest first, including the latest edits. */
  listDrafts(): Draft[] {
    this.save();
    return this.drafts?.list() ?? [];
  }

  /** The address of the whole page, showing what is on the screen. */
  async link(): Promise<string> {
    const title = this.title.value;
    const scene = this.#store.scene([untitled, sharedTitle].includes(title) ? "" : title);
    const program = { ...scene.program, language: this.#store.workspace.language.value };
    const whole = { ...scene, program, panes: paneNames, minimalControls: false };
    return new URL(await writeLink(whole), location.href).href;
  }

  save(): void {
    if (!this.title.value) return;
    this.autosave.save();
    this.#tab?.record(this.#visit());
  }

  #visit(): Visit {
    const scene = this.#store.scene(this.title.value);
    return {
      scene,
      draftId: this.autosave.draft?.id ?? null,
      welcome: this.#store.welcoming.value,
    };
  }

  /** Starts a new entry of the history, so that Back returns to what is on the screen. */
  #advance(fragment: string): void {
    this.save();
    this.#tab?.push(fragment);
  }

  #resume({ scene, draftId, welcome }: Visit, reloaded: boolean): void {
    const draft = draftId === null ? null : this.drafts?.find(draftId);
    const changed = draft && !sameProgram(draft.program, scene.program);
    if (changed && !reloaded) {
      this.#showDraft(draft);
      return;
    }

    // Going back brings back a program. It does not undo a later choice of view.
    const view = reloaded ? scene.view : {};
    const current = draft && !changed;
    const stops = current ? { ...scene.stops, lines: draft.breakpoints } : scene.stops;
    this.#show({ ...scene, view, stops, title: current ? draft.title : scene.title });
    this.#store.welcoming.value = welcome && this.#store.preferences.value.showWelcome;
    if (current) this.autosave.adopt(draft);
    else if (draft) {
      // This tab's text is kept too, but the other tab's stays the newest.
      this.autosave.saveAs(null, draft.savedAt - 1);
      this.#store.notify(
        "Another tab has changed this draft. This older text is saved as a copy.",
        {
          label: "Open the newer text",
          run: () => this.openDraft(draft),
        },
      );
    }
  }

  /** Gives a message if the link cannot be opened, and null if it names no program. */
  async #readFragment(fragment: string): Promise<Scene | string | null> {
    const exampleId = linkFields(fragment).get("example");
    try {
      if (exampleId === undefined) return await readLink(fragment);
      const example = examples.find(({ id }) => id === exampleId);
      if (!example) throw new LinkError("This link names an example that does not exist.");
      const scene = readScene(example.program, linkSettings(fragment));
      return { ...scene, program: example.program, title: example.title };
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      return error.message;
    }
  }

  #show(scene: Scene, first?: Move): void {
    this.#store.welcoming.value = false;
    this.#store.open(scene, first);
    this.autosave.reset(scene.title || sharedTitle);
  }

  #showDraft(draft: Draft): void {
    const scene = plainScene(draft.program, draft.title);
    this.#show({ ...scene, stops: { ...scene.stops, lines: draft.breakpoints } });
    this.autosave.adopt(draft);
  }
}

const sceneOf = ({ program, title }: Example) => plainScene(program, title);
