import { batch, computed, signal } from "@preact/signals";
import type { HeapObject, Language, SnapshotWindow } from "fool-toolchain";
import { type Program, sameProgram } from "../program/program.js";
import type { WorkerClient } from "../worker/client.js";
import { applyDelta } from "../worker/delta.js";
import type { PairLine, Verdict } from "../worker/pair.js";
import type { Excerpt, Moment, Move, Stops } from "../worker/protocol.js";
import { type Changes, changesBetween } from "./changes.js";
import type { Workspace } from "./workspace.js";

/** How much of the machine one picture shows. */
export const pageSize = { frames: 40, objects: 200, nearest: 40, words: 48, output: 1000 };

/** Which frames and objects are shown. Earlier pages of the heap are kept for going back. */
export interface Page {
  firstFrame: number;
  heapPages: number[];
}

export interface Loaded {
  program: Program;
  language: Language;
  listing: Excerpt<PairLine>;
  /** It makes no objects, so the stack may have most of the room. */
  heapless: boolean;
}

/** Where a pair first differs is known only once it is loaded. */
export type FirstMove = Move | { kind: "difference" };

export interface View extends Moment {
  page: Page;
  /** What is marked in amber. After a leap, that is only what the last instruction did. */
  changes: Changes;
  /** All that differs from the step shown before, which is what the panes follow. */
  news: Changes;
  /** It was reached by a leap, so nobody is following single boxes. */
  leapt: boolean;
}

/** The page's mirror of the machine in the worker. */
export class Machine {
  readonly loaded = signal<Loaded | null>(null);
  readonly view = signal<View | null>(null);
  readonly #compared = signal<{ program: Program; verdict: Verdict | null } | null>(null);
  /** How the assembly compares with the source, while the editor holds that very pair. */
  readonly verdict = computed(() => {
    const compared = this.#compared.value;
    const current = compared && sameProgram(compared.program, this.#workspace.program.value);
    return current ? compared.verdict : null;
  });
  readonly page = signal<Page>({ firstFrame: 0, heapPages: [0] });

  readonly breakLines = signal<readonly number[]>([]);
  readonly breakAddresses = signal<readonly number[]>([]);
  readonly watches = signal<readonly number[]>([]);

  readonly step = computed(() => this.view.value?.snapshot.step ?? 0);
  readonly ended = computed(() => (this.view.value?.snapshot.status ?? "running") !== "running");
  /** The collection that the last step set off, once the machine has come to rest there. */
  readonly collection = computed(() => {
    const view = this.view.value;
    return view?.beforeCollection ? view.snapshot.heap.collection : null;
  });
  /** The picture is of something else than the editor holds. */
  readonly stale = computed(() => {
    const loaded = this.loaded.value;
    return loaded !== null && !sameProgram(loaded.program, this.#workspace.program.value);
  });
  /** The machine's ranges point at the right places in the editor. */
  readonly linked = computed(
    () => this.loaded.value?.program.source === this.#workspace.source.value,
  );

  /** A breakpoint on a line without code stops at the next line that has some. */
  readonly #stoppingLines = computed(() => {
    const listing = this.loaded.value?.listing;
    const code = listing?.omitted === 0 ? listing.items : [];
    const lines = new Set(
      code.map(({ kind, range }) => (kind === "instruction" && range?.line) || 0),
    );
    const ascending = [...lines].sort((a, b) => a - b);
    return this.breakLines.value.map(
      (wanted) => ascending.find((line) => line >= wanted) ?? wanted,
    );
  });

  readonly #worker: WorkerClient;
  readonly #workspace: Workspace;
  #receivedObjects: HeapObject[] = [];
  /** The program in which the breakpoints' and the watched words' addresses were chosen. */
  #addressed: Program | null = null;

  constructor(worker: WorkerClient, workspace: Workspace) {
    this.#worker = worker;
    this.#workspace = workspace;
  }

  get stops(): Stops {
    const { breakLines, breakAddresses, watches } = this;
    return { lines: breakLines.value, addresses: breakAddresses.value, watches: watches.value };
  }

  set stops({ lines, addresses, watches }: Stops) {
    this.breakLines.value = lines;
    this.breakAddresses.value = addresses;
    this.watches.value = watches;
    this.#addressed = this.#workspace.program.value;
  }

  /** Loads the editor's program and makes a first move. Gives null if it does not compile. */
  async load(first: FirstMove): Promise<Moment | null> {
    const program = this.#workspace.program.value;
    const answer = await this.#worker.ask((service) => service.load(program));
    if (!answer) return null;
    const { analysis, listing, heapless, verdict } = answer;
    batch(() => {
      this.#workspace.accept(program, analysis);
      this.#compared.value = { program, verdict };
      this.page.value = { firstFrame: 0, heapPages: [0] };
      // Addresses mean something else in other code or other memory.
      const keys = ["source", "assembly", "memory"] as const;
      const outdated = keys.some((key) => this.#addressed?.[key] !== program[key]);
      if (outdated && program === this.#workspace.program.value) {
        this.stops = { ...this.stops, addresses: [], watches: [] };
      }
      if (!listing) this.unload();
    });
    const step = verdict?.difference?.step ?? 0;
    const move: Move = first.kind === "difference" ? { kind: "seek", step } : first;
    const moment = listing && (await this.#request(move));
    if (!listing || !moment) return null;
    batch(() => {
      this.loaded.value = { program, language: analysis.language, listing, heapless };
      this.#show(moment, null, true);
    });
    return moment;
  }

  unload(): void {
    batch(() => {
      this.loaded.value = null;
      this.view.value = null;
    });
  }

  /** Makes a move, or its first slice. Gives null if there is no machine to move. */
  async move(move: Move): Promise<Moment | null> {
    if (!this.loaded.value) return null;
    if (move.kind !== "stay" && this.page.value.firstFrame > 0)
      this.page.value = { ...this.page.value, firstFrame: 0 };
    let moment = await this.#request(move);
    if (moment && this.#leaveEmptyPage(moment)) {
      const again = await this.#request({ kind: "stay" });
      moment = again && { ...again, stop: moment.stop };
    }
    if (moment)
      this.#show(moment, this.view.value, move.kind !== "step" || move.motion === "continue");
    return moment;
  }

  async #request(move: Move): Promise<Moment | null> {
    const { firstFrame, heapPages } = this.page.value;
    const window: SnapshotWindow = { ...pageSize, firstFrame, firstAddress: heapPages.at(-1) ?? 0 };
    const stops = { ...this.stops, lines: this.#stoppingLines.value };
    const packed = await this.#worker.ask((service) => service.move({ move, stops, window }));
    if (!packed) return null;
    const { objects, ...moment } = packed;
    this.#receivedObjects = applyDelta(this.#receivedObjects, objects);
    moment.snapshot.heap.objects = this.#receivedObjects;
    return moment;
  }

  /** Turns to the first page if the stack or heap has shrunk away from the one being shown. */
  #leaveEmptyPage({ snapshot }: Moment): boolean {
    const { firstFrame, heapPages } = this.page.value;
    const noFrames = firstFrame > 0 && snapshot.frames.length === 0;
    const noObjects = heapPages.length > 1 && snapshot.heap.objects.length === 0;
    if (!noFrames && !noObjects) return false;
    this.page.value = {
      firstFrame: noFrames ? 0 : firstFrame,
      heapPages: noObjects ? [0] : heapPages,
    };
    return true;
  }

  #show(moment: Moment, last: View | null, leapt: boolean): void {
    const { snapshot } = moment;
    const sinceLast = changesBetween(last?.snapshot ?? null, snapshot, last?.page.heapPages.at(-1));
    // Another page of the same step is no news.
    const isSameStep =
      last?.snapshot.step === snapshot.step && last.snapshot.status === snapshot.status;
    this.view.value = {
      ...moment,
      page: this.page.value,
      leapt,
      changes: leapt ? changesBetween(null, snapshot) : sinceLast,
      news: isSameStep ? last.news : sinceLast,
    };
  }
}
