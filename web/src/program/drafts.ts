/** Drafts in the browser's storage, one to a key. docs/page.md describes the format. */

import { isLanguage } from "./languages.js";
import { type Program, sameProgram } from "./program.js";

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
  save(content: Omit<Draft, "id" | "savedAt">, previous: Draft | null): Draft {
    const id = previous && !this.#changedElsewhere(previous) ? previous.id : newId();
    return this.#write({ ...content, id, savedAt: Date.now() });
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
    this.#unsaved.delete(id);
    if (this.#read(id)) this.#storage().removeItem(prefix + id);
  }

  #write(draft: Draft): Draft {
    const { id, program, ...notes } = draft;
    try {
      const record = { version: program.assembly === null ? 1 : 2, ...notes, ...program };
      this.#storage().setItem(prefix + id, JSON.stringify(record));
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
    try {
      const record = JSON.parse(this.#storage().getItem(prefix + id) ?? "");
      if (!versions.includes(record.version) || typeof record.source !== "string") return null;
      return {
        id,
        title: String(record.title ?? "Untitled"),
        savedAt: Number(record.savedAt) || 0,
        program: {
          source: record.source,
          language: isLanguage(record.language) ? record.language : null,
          memory: Number.isInteger(record.memory) ? record.memory : null,
          input: String(record.input ?? ""),
          sanitize: typeof record.sanitize === "boolean" ? record.sanitize : null,
          assembly: typeof record.assembly === "string" ? record.assembly : null,
        },
        breakpoints: [record.breakpoints].flat().filter(Number.isInteger),
      };
    } catch {
      return null;
    }
  }
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
