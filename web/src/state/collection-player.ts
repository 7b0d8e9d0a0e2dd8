import { batch, signal } from "@preact/signals";
import type { Collection } from "fool-toolchain";

export type CollectionPhase = "roots" | "mark" | "sweep" | "done";

const phaseMilliseconds = 1400;
const markMilliseconds = 350;
/** Marking many objects takes no longer than marking this many. */
const maxMarkBeats = 8;

/** Plays a collection, which takes the machine one step, as roots, mark and sweep. */
export class CollectionPlayer {
  readonly phase = signal<CollectionPhase>("done");
  /** How many of the collection's marked objects have been reached so far. */
  readonly marked = signal(0);
  readonly playing = signal(false);
  #timer: ReturnType<typeof setTimeout> | undefined;

  play(collection: Collection): void {
    this.#set("roots", 0, true);
    this.#after(phaseMilliseconds, () => this.#mark(collection.marked.length, 0));
  }

  /** Stays at the end of one phase. */
  hold(phase: CollectionPhase): void {
    this.#set(phase, phase === "roots" ? 0 : Number.POSITIVE_INFINITY, false);
  }

  #mark(total: number, done: number): void {
    const marked = Math.min(total, done + Math.ceil(total / maxMarkBeats));
    this.#set("mark", marked, true);
    if (marked < total) this.#after(markMilliseconds, () => this.#mark(total, marked));
    else this.#after(phaseMilliseconds, () => this.#sweep(total));
  }

  #sweep(marked: number): void {
    this.#set("sweep", marked, true);
    this.#after(phaseMilliseconds, () => this.hold("done"));
  }

  #set(phase: CollectionPhase, marked: number, playing: boolean): void {
    clearTimeout(this.#timer);
    batch(() => {
      this.phase.value = phase;
      this.marked.value = marked;
      this.playing.value = playing;
    });
  }

  #after(milliseconds: number, next: () => void): void {
    this.#timer = setTimeout(next, milliseconds);
  }
}
