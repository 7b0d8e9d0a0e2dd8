import { signal } from "@preact/signals";
import type { Motion } from "fool-toolchain";
import type { WorkerClient } from "../worker/client.js";
import type { Moment, Move } from "../worker/protocol.js";
import type { CollectionPlayer } from "./collection-player.js";
import type { FirstMove, Machine, Page } from "./machine.js";
import type { Preferences } from "./preferences.js";

/** How long Stop waits for the current slice before it ends the worker. */
const stopGraceMilliseconds = 8000;

export interface RunControlsParts {
  worker: WorkerClient;
  machine: Machine;
  collection: CollectionPlayer;
  preferences: Preferences;
  notify(message: string): void;
}

/**
 * Run, Stop, Step and the rest. Commands take turns. A long one goes on slice by slice for as long
 * as it is the latest, so any command interrupts it and Stop needs no help from the machine.
 */
export class RunControls {
  readonly activity = signal<"idle" | "running" | "playing">("idle");
  /** How often Run has been pressed. */
  readonly runs = signal(0);
  /** The user has moved since the program was loaded, and so has a place to lose. */
  moved = false;

  readonly #parts: RunControlsParts;
  #queue: Promise<unknown> = Promise.resolve();
  #latest = new AbortController();
  readonly #pending = signal(0);

  constructor(parts: RunControlsParts) {
    this.#parts = parts;
  }

  get idle(): boolean {
    return this.#pending.value === 0;
  }

  /** Loads the editor's program. */
  load(first: FirstMove = { kind: "stay" }): Promise<void> {
    return this.#enqueue(async (interrupt) => {
      this.moved = false;
      await this.#finish(await this.#parts.machine.load(first), interrupt);
    });
  }

  run(): Promise<void> {
    this.runs.value++;
    return this.#enqueue(async (interrupt) => {
      if (!interrupt.aborted) this.activity.value = "running";
      await this.#prepare({ rewind: true });
      await this.#travel({ kind: "step", motion: "continue", backward: false }, interrupt);
    });
  }

  /** Without a motion, by the preferred one. */
  step(motion?: Motion): Promise<void> {
    return this.#enqueue(async (interrupt) => {
      await this.#prepare({ rewind: false });
      await this.#travel(this.#stepMove(motion, false), interrupt);
    });
  }

  stepBack(motion?: Motion): Promise<void> {
    return this.#enqueue((interrupt) => this.#travel(this.#stepMove(motion, true), interrupt));
  }

  /** Of many seeks in a row, as when scrubbing, only the last one matters. */
  seek(step: number): Promise<void> {
    const interruptedBySeek = (interrupt: AbortSignal) => interrupt.reason === "seek";
    return this.#enqueue(async (interrupt) => {
      if (!interruptedBySeek(interrupt)) await this.#travel({ kind: "seek", step }, interrupt);
    }, "seek");
  }

  seekLastWrite(address: number): Promise<void> {
    return this.#enqueue(async (interrupt) => {
      const from = this.#parts.machine.step.value;
      const moment = await this.#travel({ kind: "last-write", address }, interrupt);
      if (moment?.stop !== "start") return;
      await this.#travel({ kind: "seek", step: from }, interrupt);
      this.#parts.notify(`No instruction has written address ${address} so far.`);
    });
  }

  /** Shows other frames or objects of the same step. */
  turnPage(page: Partial<Page>): Promise<void> {
    const { machine } = this.#parts;
    return this.#enqueue(async () => {
      machine.page.value = { ...machine.page.value, ...page };
      await machine.move({ kind: "stay" });
    });
  }

  play(): Promise<void> {
    const { collection, machine, preferences } = this.#parts;
    return this.#enqueue(async (interrupt) => {
      if (!interrupt.aborted) this.activity.value = "playing";
      await this.#prepare({ rewind: true });
      while (!interrupt.aborted) {
        const due = performance.now() + 1000 / preferences.value.speed;
        const moment = await this.#travel(this.#stepMove(undefined, false), interrupt);
        if (moment?.stop !== "done" || machine.ended.value) return;
        do await pause(due - performance.now(), interrupt);
        while (collection.playing.value && !interrupt.aborted);
      }
    });
  }

  stop(): void {
    if (this.activity.value === "idle") return;
    const { worker } = this.#parts;
    const stuck = setTimeout(() => worker.abort("it did not stop"), stopGraceMilliseconds);
    this.#enqueue(async () => clearTimeout(stuck));
  }

  #enqueue(
    command: (interrupt: AbortSignal) => Promise<unknown>,
    reason = "command",
  ): Promise<void> {
    this.#latest.abort(reason);
    this.#latest = new AbortController();
    this.activity.value = "idle";
    const interrupt = this.#latest.signal;
    this.#pending.value++;
    const turn = this.#queue.then(async () => {
      try {
        await command(interrupt);
      } finally {
        this.#pending.value--;
        if (!interrupt.aborted) this.activity.value = "idle";
      }
    });
    this.#queue = turn.catch(reportError);
    return turn;
  }

  /** Going forward always runs what the editor holds. */
  async #prepare({ rewind }: { rewind: boolean }): Promise<void> {
    const { machine } = this.#parts;
    if (!machine.loaded.value || machine.stale.value) await machine.load({ kind: "stay" });
    else if (rewind && machine.ended.value) await machine.move({ kind: "seek", step: 0 });
  }

  #stepMove(motion: Motion | undefined, backward: boolean): Move {
    return { kind: "step", motion: motion ?? this.#parts.preferences.value.stride, backward };
  }

  async #travel(move: Move, interrupt: AbortSignal): Promise<Moment | null> {
    this.moved = true;
    return this.#finish(await this.#parts.machine.move(move), interrupt);
  }

  async #finish(first: Moment | null, interrupt: AbortSignal): Promise<Moment | null> {
    let moment = first;
    while (moment?.stop === "paused" && !interrupt.aborted) {
      if (this.activity.value === "idle") this.activity.value = "running";
      moment = await this.#parts.machine.move({ kind: "resume" });
    }
    return moment;
  }
}

/** Waits at least a frame, unless interrupted. */
function pause(milliseconds: number, interrupt: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      interrupt.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, interrupt.aborted ? 0 : Math.max(milliseconds, 10));
    interrupt.addEventListener("abort", wake);
  });
}
