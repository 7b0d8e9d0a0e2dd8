import { effect, signal } from "@preact/signals";
import type { Draft, Drafts } from "../program/drafts.js";
import type { Example } from "../program/example.js";
import { examples, welcomeExample } from "../program/gallery.js";
import { LinkError, linkFields, readLink, writeLink } from "../program/link.js";
import { blankProgram, maxSourceBytes, type Program, sameProgram } from "../program/program.js";
import type { Move } from "../worker/protocol.js";
import type { Store } from "./store.js";

const savePauseMilliseconds = 300;

/**
 * Where the page's program comes from and goes to: examples, links, files and drafts. Opening one
 * never touches a draft; the first edit after that starts a new one.
 */
export class Library {
  readonly title = signal("");
  readonly saving = signal<"unedited" | "saved" | "failed">("unedited");
  readonly drafts: Drafts | null;

  readonly #store: Store;
  #draft: Draft | null = null;

  /** Without drafts, as in an iframe, nothing is saved. */
  constructor(store: Store, drafts: Drafts | null) {
    this.#store = store;
    this.drafts = drafts;
    effect(() => {
      store.workspace.program.value;
      const timer = setTimeout(() => this.save(), savePauseMilliseconds);
      return () => clearTimeout(timer);
    });
  }

  /** Opens what the address names; failing that, the latest draft or the welcome example. */
  async openAddress(): Promise<void> {
    if (await this.#openFragment(location.hash)) return;
    if (this.title.value) return;
    const [latest] = this.listDrafts();
    if (latest) this.openDraft(latest);
    else if (welcomeExample) {
      this.#open(welcomeExample.title, welcomeExample.program, { kind: "showcase" });
    }
  }

  openExample(example: Example): void {
    this.#open(example.title, example.program);
    setFragment(`#example=${example.id}`);
  }

  /** Newest first, including the latest edits. */
  listDrafts(): Draft[] {
    this.save();
    return this.drafts?.list() ?? [];
  }

  openDraft(draft: Draft): void {
    this.#open(draft.title, draft.program);
    this.#adopt(draft);
  }

  removeDraft({ id }: Draft): void {
    this.drafts?.remove(id);
    if (id === this.#draft?.id) this.saving.value = "unedited";
  }

  openBlank(): void {
    this.#open("Untitled", blankProgram);
    setFragment("");
  }

  async openFile(file: File): Promise<void> {
    // UTF-16 takes two bytes for a character. The compiler refuses what is still too long.
    if (file.size > 2 * maxSourceBytes + 2) {
      return this.#store.notify(`${file.name} is larger than the 16 MB that a program may have.`);
    }
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) return this.#store.notify(`${file.name} could not be read. Is it a folder?`);
    const read = await this.#store.worker.ask((service) => service.readFile(bytes, file.name));
    if (!read) return;
    const program = { ...blankProgram, ...read };
    this.#open(file.name, program);
    const twin = this.listDrafts().find((draft) => sameProgram(draft.program, program));
    if (this.drafts) this.#adopt(this.drafts.save(file.name, program, twin ?? null));
  }

  /** The address of the whole page, showing this program at this step. */
  async link(): Promise<string> {
    const { workspace, machine } = this.#store;
    const program = { ...workspace.program.value, language: workspace.language.value };
    const fragment = await writeLink(program, machine.stale.value ? 0 : machine.step.value);
    return new URL(fragment, location.href).href;
  }

  save(): void {
    const { program, original } = this.#store.workspace;
    const unchanged = this.#draft
      ? sameProgram(this.#draft.program, program.value)
      : original.value.source === program.value.source;
    if (!this.drafts || unchanged) return;
    this.#adopt(this.drafts.save(this.title.value, program.value, this.#draft));
  }

  async #openFragment(fragment: string): Promise<boolean> {
    const exampleId = linkFields(fragment).get("example");
    const example = examples.find(({ id }) => id === exampleId);
    if (example) {
      this.#open(example.title, example.program);
      return true;
    }
    try {
      if (exampleId !== undefined) throw new LinkError("This link names no known example.");
      const scene = await readLink(fragment);
      if (!scene) return false;
      this.#leaveFor("Shared program");
      this.#store.present(scene);
      return true;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.#store.notify(error.message);
      return false;
    }
  }

  #open(title: string, program: Program, first?: Move): void {
    this.#leaveFor(title);
    this.#store.open(program, first);
  }

  #leaveFor(title: string): void {
    this.save();
    this.#draft = null;
    this.title.value = title;
    this.saving.value = "unedited";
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
    // Reloading must now bring back the draft, not the link that it started from.
    setFragment("");
  }
}

function setFragment(fragment: string): void {
  if (location.hash === fragment) return;
  history.replaceState(null, "", location.pathname + location.search + fragment);
}
