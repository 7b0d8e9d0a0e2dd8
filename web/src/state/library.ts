import { effect, signal } from "@preact/signals";
import type { Draft, Drafts } from "../program/drafts.js";
import { type Example, resembles } from "../program/example.js";
import { examples, welcomeExample } from "../program/gallery.js";
import { LinkError, linkFields, linkSettings, readLink, writeLink } from "../program/link.js";
import { blankProgram, type Program, sameProgram } from "../program/program.js";
import { maxTitleLength, paneNames, plainScene, readScene, type Scene } from "../program/scene.js";
import type { TabHistory, Visit } from "../program/tab-history.js";
import type { Move } from "../worker/protocol.js";
import type { Store } from "./store.js";

const savePauseMilliseconds = 300;
const untitled = "Untitled";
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
  readonly title = signal("");
  readonly saving = signal<"unedited" | "saved" | "failed">("unedited");
  readonly drafts: Drafts | null;

  readonly #store: Store;
  readonly #tab: TabHistory | null;
  #draft: Draft | null = null;

  constructor(store: Store, shelves: Shelves | null) {
    this.#store = store;
    this.drafts = shelves?.drafts ?? null;
    this.#tab = shelves?.tab ?? null;
    effect(() => {
      this.#visit();
      const timer = setTimeout(() => this.save(), savePauseMilliseconds);
      return () => clearTimeout(timer);
    });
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
    if (scene) return this.#show(scene);
    if (!starting) return;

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
    this.#saveDraft(twin ?? null);
  }

  /** The text on the screen is the user's own: brought or edited. */
  get isOwn(): boolean {
    const { original, source } = this.#store.workspace;
    return this.#draft !== null || original.value.source !== source.value;
  }

  /** Newest first, including the latest edits. */
  listDrafts(): Draft[] {
    this.save();
    return this.drafts?.list() ?? [];
  }

  removeDraft({ id }: Draft): void {
    this.drafts?.remove(id);
    if (id === this.#draft?.id) this.saving.value = "unedited";
  }

  /** Renames a draft, or else the program on the screen, which that makes a draft. */
  rename(name: string, draft?: Draft): void {
    const title = name.trim().slice(0, maxTitleLength);
    if (!title) return;
    if (draft) this.drafts?.amend(draft.id, { title });
    if (!draft || draft.id === this.#draft?.id) this.title.value = title;
    if (!draft) this.#saveDraft(this.#draft);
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
    const { workspace, machine } = this.#store;
    const program = workspace.program.value;
    const before = this.#draft?.program ?? workspace.original.value;
    const textChanged = before.source !== program.source || before.assembly !== program.assembly;
    const breakpoints = machine.breakLines.value;

    if (textChanged || (this.#draft && !sameProgram(before, program))) {
      const example = examples.find(({ title }) => title === this.title.value);
      if (example && resembles(example, before.source) && !resembles(example, program.source)) {
        this.title.value = untitled;
      }
      this.#saveDraft(this.#draft);
    } else if (this.#draft && `${breakpoints}` !== `${this.#draft.breakpoints}`) {
      const stored = this.drafts?.find(this.#draft.id);
      if (stored && sameProgram(stored.program, program)) {
        this.drafts?.amend(stored.id, { breakpoints });
      }
      this.#draft = { ...this.#draft, breakpoints };
    }
    this.#tab?.record(this.#visit());
  }

  #visit(): Visit {
    const scene = this.#store.scene(this.title.value);
    return { scene, draftId: this.#draft?.id ?? null, welcome: this.#store.welcoming.value };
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
    this.#show({ ...scene, view, title: draft && !changed ? draft.title : scene.title });
    this.#store.welcoming.value = welcome && this.#store.preferences.value.showWelcome;
    // Another tab has edited the draft, so this tab's text becomes a draft of its own.
    if (changed) this.#saveDraft(null);
    else if (draft) this.#adopt(draft);
  }

  async #readFragment(fragment: string): Promise<Scene | null> {
    const exampleId = linkFields(fragment).get("example");
    try {
      if (exampleId === undefined) return await readLink(fragment);
      const example = examples.find(({ id }) => id === exampleId);
      if (!example) throw new LinkError("This link names no known example.");
      const scene = readScene(example.program, linkSettings(fragment));
      return { ...scene, program: example.program, title: example.title };
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.#store.notify(error.message);
      return null;
    }
  }

  #show(scene: Scene, first?: Move): void {
    this.#draft = null;
    this.title.value = scene.title || sharedTitle;
    this.saving.value = "unedited";
    this.#store.welcoming.value = false;
    this.#store.open(scene, first);
  }

  #showDraft(draft: Draft): void {
    const scene = plainScene(draft.program, draft.title);
    this.#show({ ...scene, stops: { ...scene.stops, lines: draft.breakpoints } });
    this.#adopt(draft);
  }

  #saveDraft(previous: Draft | null): void {
    const { program, title, stops } = this.#store.scene(this.title.value);
    const content = { program, title, breakpoints: stops.lines };
    if (this.drafts) this.#adopt(this.drafts.save(content, previous));
  }

  #adopt(draft: Draft): void {
    this.#draft = draft;
    const stored = this.drafts?.isStored(draft);
    if (!stored && this.saving.value !== "failed") {
      this.#store.notify(
        "The browser's storage is full or blocked, so this draft lasts only until you close " +
          "the page. Download it, or delete older drafts.",
      );
    }
    this.saving.value = stored ? "saved" : "failed";
    // The address must no longer name the link that the draft started from.
    this.#tab?.dropFragment();
  }
}

const sceneOf = ({ program, title }: Example) => plainScene(program, title);
