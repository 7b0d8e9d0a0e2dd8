/** Drafts in the browser's storage, one to a key. docs/page.md describes the format. */

import { attempt } from "./attempt.js";
import { isLanguage } from "./languages.js";
import { maxMemory, normalizeText, type Program, sameProgram } from "./program.js";

/** Only a pair needs version 2, which a page of version 1 leaves alone. */
const versions: unknown[] = [1, 2];
const prefix = "fool:draft:";

export interface Draft {
  id: string;
  title: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  program: Program;
  /** Lines of the source. */
  breakpoints: readonly number[];
}

export type DraftStorage = Pick<Storage, "length" | "key" | "getItem" | "setItem" | "removeItem">;

export class Drafts {
  /** Drafts that were deleted since the page was opened, and can be put back. Latest first. */
  removed: readonly Draft[] = [];
  /** Drafts that the storage refused. They last until the page is closed. */
  readonly #unsaved = new Map<string, Draft>();
  readonly #storage: () => DraftStorage;

  /** Takes a function because merely reading `localStorage` throws where it is blocked. */
  constructor(storage: () => DraftStorage) {
    this.#storage = storage;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  /** Newest first. */
  list(): Draft[] {
    const stored = this.#stored().filter((draft) => !this.#unsaved.has(draft.id));
    return [...this.#unsaved.values(), ...stored].sort((a, b) => b.savedAt - a.savedAt);
  }

  /**
   * Saves `content` in place of `previous`. It becomes a new draft instead if there is no previous
   * one, or if another tab has changed that since.
   */
  save(
    content: Omit<Draft, "id" | "savedAt">,
    previous: Draft | null,
    savedAt = Date.now(),
  ): Draft {
    const id = previous && !this.#changedElsewhere(previous) ? previous.id : newId();
    return this.#write({ ...content, id, savedAt });
  }

  /** Changes what is noted of a draft, but neither its program nor its place in the list. */
  amend(id: string, change: Partial<Pick<Draft, "title" | "breakpoints">>): void {
    const draft = this.find(id);
    if (draft) this.#write({ ...draft, ...change });
  }

  find(id: string): Draft | null {
    return this.#unsaved.get(id) ?? this.#read(id);
  }

  isStored(draft: Draft): boolean {
    return !this.#unsaved.has(draft.id);
  }

  remove(id: string): void {
    const draft = this.find(id);
    if (draft) this.removed = [draft, ...this.removed];
    this.#unsaved.delete(id);
    if (this.#read(id)) this.#storage().removeItem(prefix + id);
  }

  /** Undoes `remove`. If an edit has saved the draft again meanwhile, both texts are kept. */
  putBack(draft: Draft): void {
    this.forget(draft);
    this.save(draft, draft, draft.savedAt);
  }

  forget(draft: Draft): void {
    this.removed = this.removed.filter((other) => other !== draft);
  }

  #write(draft: Draft): Draft {
    const { id } = draft;
    try {
      this.#storage().setItem(prefix + id, JSON.stringify(toRecord(draft)));
      this.#unsaved.delete(id);
    } catch {
      this.#unsaved.set(id, draft);
    }
    return draft;
  }

  #changedElsewhere(draft: Draft): boolean {
    const current = this.find(draft.id);
    return current !== null && !sameProgram(current.program, draft.program);
  }

  #stored(): Draft[] {
    try {
      const storage = this.#storage();
      return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "")
        .filter((key) => key.startsWith(prefix))
        .flatMap((key) => this.#read(key.slice(prefix.length)) ?? []);
    } catch {
      return [];
    }
  }

  /** A record that is damaged, or of another version, is left alone. */
  #read(id: string): Draft | null {
    const draft = fromRecord(attempt(() => JSON.parse(this.#storage().getItem(prefix + id) ?? "")));
    return draft && { id, ...draft };
  }
}

export function toRecord({ title, savedAt, breakpoints, program }: Draft) {
  return { version: program.assembly === null ? 1 : 2, title, savedAt, breakpoints, ...program };
}

/** Null for a record that is damaged, or of a later version. */
export function fromRecord(record: Record<string, unknown> | null): Omit<Draft, "id"> | null {
  if (!versions.includes(record?.version) || typeof record?.source !== "string") return null;
  const { language, memory, sanitize, assembly } = record;
  const isPositive = (value: unknown): value is number =>
    Number.isInteger(value) && Number(value) > 0;
  return {
    title: String(record.title || "Untitled"),
    savedAt: new Date(Number(record.savedAt)).getTime() || 0,
    program: {
      source: normalizeText(record.source),
      language: isLanguage(language) ? language : null,
      memory: isPositive(memory) && memory <= maxMemory ? memory : null,
      input: String(record.input ?? ""),
      sanitize: typeof sanitize === "boolean" ? sanitize : null,
      assembly: typeof assembly === "string" ? normalizeText(assembly) : null,
    },
    breakpoints: [record.breakpoints].flat().filter(isPositive),
  };
}

let agreement: Promise<boolean> | undefined;

/** Asks, once, that the browser never clears the storage by itself. Gives whether it has agreed. */
export function askToKeepStorage(): Promise<boolean> {
  agreement ??= navigator.storage?.persist?.().catch(() => false) ?? Promise.resolve(false);
  return agreement;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
