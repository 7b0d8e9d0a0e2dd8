import { signal } from "@preact/signals";
import { askToKeepStorage, type Draft, type Drafts } from "../program/drafts.js";
import { resembles } from "../program/example.js";
import { examples } from "../program/gallery.js";
import { sameProgram } from "../program/program.js";
import { maxTitleLength } from "../program/scene.js";
import type { Store } from "./store.js";

export const untitled = "Untitled";

/** Keeps the program on the screen in a draft, which other tabs may change or delete meanwhile. */
export class Autosave {
  readonly title = signal("");
  /** "outdated" means that another tab has saved a newer text. */
  readonly status = signal<"unedited" | "saved" | "failed" | "outdated" | "deleted">("unedited");
  /** The draft as this tab last read or wrote it. Null until the first edit. */
  draft: Draft | null = null;

  readonly #store: Store;
  readonly #drafts: Drafts | null;
  readonly #onDraft: () => void;

  constructor(store: Store, drafts: Drafts | null, onDraft: () => void) {
    this.#store = store;
    this.#drafts = drafts;
    this.#onDraft = onDraft;
  }

  /** Another program is on the screen. Its first edit will start a new draft. */
  reset(title: string): void {
    this.draft = null;
    this.title.value = title;
    this.status.value = "unedited";
    if (this.#drafts?.hasUnsaved) this.#warn();
  }

  /** From now on, edits go to this draft. */
  adopt(draft: Draft): void {
    this.draft = draft;
    const stored = this.#drafts?.isStored(draft);
    if (!stored && this.status.value !== "failed") this.#warn();
    this.status.value = stored ? "saved" : "failed";
    this.#onDraft();
  }

  /** Takes over what has happened to the stored draft. The text on the screen never changes. */
  refresh(): void {
    const known = this.draft;
    if (!known) return;
    const stored = this.#drafts?.find(known.id);
    if (stored && stored.title !== known.title) this.title.value = stored.title;
    if (!stored) {
      this.status.value = "deleted";
    } else if (!sameProgram(stored.program, known.program)) {
      this.draft = { ...known, title: stored.title };
      this.status.value = "outdated";
    } else {
      const moved = `${stored.breakpoints}` !== `${known.breakpoints}`;
      if (moved) this.#store.machine.breakLines.value = stored.breakpoints;
      this.adopt(stored);
    }
  }

  /** Saves whatever has changed since the last time. */
  save(): void {
    this.refresh();
    const { workspace, machine } = this.#store;
    const { draft } = this;
    const program = workspace.program.value;
    const before = draft?.program ?? workspace.original.value;
    const textChanged = before.source !== program.source || before.assembly !== program.assembly;
    const breakpoints = machine.breakLines.value;

    if (textChanged || (draft && !sameProgram(before, program))) {
      const example = examples.find(({ title }) => title === this.title.value);
      if (example && resembles(example, before.source) && !resembles(example, program.source)) {
        this.title.value = untitled;
      }
      // When a pair ends, its draft keeps the assembly.
      this.saveAs(before.assembly !== null && program.assembly === null ? null : draft);
    } else if (draft && `${breakpoints}` !== `${draft.breakpoints}`) {
      if (this.status.value !== "outdated") this.#drafts?.amend(draft.id, { breakpoints });
      this.draft = { ...draft, breakpoints };
    }
  }

  /** Saves the program in place of `previous`, or else as a new draft. */
  saveAs(previous: Draft | null, savedAt?: number): void {
    if (!this.#drafts) return;
    const { program, title, stops } = this.#store.scene(this.title.value);
    const content = { program, title, breakpoints: stops.lines };
    const saved = this.#drafts.save(content, previous, savedAt);
    this.adopt(saved);
    askToKeepStorage();
    if (previous && saved.id !== previous.id) {
      this.#store.notify("Another tab has changed this draft, so your text is saved as a copy.");
    }
  }

  /** Renames a draft, or else the program on the screen, which that makes a draft. */
  rename(name: string, draft = this.draft): void {
    const title = name.trim().slice(0, maxTitleLength);
    if (!title) return;
    if (draft && this.#drafts?.find(draft.id)) {
      this.#drafts.amend(draft.id, { title });
      this.refresh();
    } else if (draft === this.draft) {
      this.title.value = title;
      this.saveAs(draft);
    }
  }

  #warn(): void {
    this.#store.notify(
      "The browser's storage is full or blocked, so your latest work will be lost when you close " +
        "this page. Open Drafts to save it to a file, or to delete older drafts.",
    );
  }
}
