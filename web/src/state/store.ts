import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Range } from "fool-toolchain";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type Program, sameProgram } from "../program/program.js";
import type { Position } from "../program/ranges.js";
import { type PaneName, paneNames, type Scene, type Tab, viewOf } from "../program/scene.js";
import { type Runtime, WorkerClient } from "../worker/client.js";
import type { Move } from "../worker/protocol.js";
import { CollectionPlayer } from "./collection-player.js";
import { type DisplayedState, displayedStateOf } from "./displayed-state.js";
import { Machine, type View } from "./machine.js";
import { paced } from "./paced.js";
import type { Preferences } from "./preferences.js";
import { RunControls } from "./run-controls.js";
import { Workspace } from "./workspace.js";

const typingPauseMilliseconds = 250;

/** A page of the manual, such as `languages`, or the explanation of a diagnostic's code. */
export type Topic = { page: string } | { code: string };

export interface Notice {
  message: string;
  action?: { label: string; run(): void } | undefined;
}

/** The whole state of one playground. A web page may hold several. */
export class Store {
  readonly workspace = new Workspace();
  readonly collection = new CollectionPlayer();
  readonly preferences: Preferences;
  readonly worker: WorkerClient;
  readonly machine: Machine;
  readonly runControls: RunControls;
  /** What the parts that are read as text show. Their intervals differ, to spread the work. */
  readonly paced: {
    source: ReadonlySignal<DisplayedState | null>;
    controls: ReadonlySignal<View | null>;
    details: ReadonlySignal<DisplayedState | null>;
  };

  readonly panes = signal<readonly PaneName[]>(paneNames);
  readonly tab = signal<Tab>("assembly");
  readonly minimalControls = signal(false);
  /** The visitor is new, and has not yet chosen a way in. */
  readonly welcoming = signal(false);
  readonly presenting = signal(false);
  /** The pane that covers the others. "picture" is the stack and the heap together. */
  readonly maximised = signal<PaneName | "picture" | null>(null);
  /** The pixels that the picture and the source need to be seen whole. An embed grows to fit. */
  readonly pictureHeight = signal(0);
  readonly sourceHeight = signal(0);

  readonly notices = signal<readonly Notice[]>([]);
  readonly topic = signal<Topic | null>(null);
  /** The part of the source that the user points at, in whichever pane. */
  readonly pointed = signal<{ range: Range; inEditor: boolean } | null>(null);
  /** Where the caret has been put since the machine last moved. */
  readonly caret = signal<Position | null>(null);
  /** Setting it scrolls the editor there. */
  readonly revealed = signal<{ range: Range; focus: boolean } | null>(null);
  readonly selectedWord = signal<number | null>(null);
  /** The address of the object under the mouse, or of the one that the word there refers to. */
  readonly pointedObject = signal<number | null>(null);

  readonly displayed = computed(() => {
    const view = this.machine.view.value;
    return (
      view && displayedStateOf(view, this.collection.phase.value, this.collection.marked.value)
    );
  });

  /** The compiler's diagnostics and the machine's fault, as far as they fit the editor's text. */
  readonly diagnostics = computed(() => {
    const fault = this.fault.value;
    const compiled = this.workspace.analysis.value?.diagnostics ?? [];
    return fault ? [fault, ...compiled] : compiled;
  });
  readonly fault = computed(() =>
    this.machine.linked.value ? (this.machine.view.value?.snapshot.fault ?? null) : null,
  );

  readonly #disposers: (() => void)[];
  #opened: Scene | null = null;

  constructor(runtime: Runtime, preferences: Preferences) {
    this.preferences = preferences;
    this.worker = new WorkerClient(runtime, (message) => {
      this.machine.unload();
      this.notify(message);
    });
    this.machine = new Machine(this.worker, this.workspace);
    const { worker, machine, collection } = this;
    this.paced = {
      source: paced(this.displayed, 270),
      controls: paced(machine.view, 350),
      details: paced(this.displayed, 630),
    };
    const notify = (message: string) => this.notify(message);
    this.runControls = new RunControls({ worker, machine, collection, preferences, notify });
    this.#disposers = [this.#checkWhileTyping(), this.#playCollections(), this.#forgetCaret()];
  }

  open(scene: Scene, first?: Move): void {
    const { program, step, view } = scene;
    this.#opened = scene;
    batch(() => {
      this.notices.value = [];
      for (const problem of scene.problems) this.notify(problem);
      this.panes.value = scene.panes;
      this.minimalControls.value = scene.minimalControls;
      this.tab.value = scene.tab ?? this.tab.value;
      this.preferences.value = { ...this.preferences.value, ...view };
      this.workspace.open(program);
      this.machine.unload();
      this.machine.stops = scene.stops;
      this.selectedWord.value = null;
      this.pointed.value = null;
      this.caret.value = null;
    });
    if (step === "difference") this.tab.value = "difference";
    this.runControls.load(
      first ?? (step === "difference" ? { kind: step } : { kind: "seek", step }),
    );
  }

  /** What is on the screen, such that `open` brings it back. */
  scene(title: string): Scene {
    const { machine } = this;
    const program = this.workspace.program.value;
    const awaited = this.#opened?.program === program ? this.#opened.step : 0;
    return {
      program,
      title,
      step: machine.loaded.value && !machine.stale.value ? machine.step.value : awaited,
      stops: machine.stops,
      view: viewOf(this.preferences.value),
      tab: this.tab.value,
      panes: this.panes.value,
      minimalControls: this.minimalControls.value,
      problems: [],
    };
  }

  /** Changes how the program runs, and starts it again. */
  configure(change: Partial<Program>): void {
    this.workspace.edit(change);
    this.runControls.load();
  }

  async showDifference(): Promise<void> {
    const difference = this.machine.verdict.value?.difference;
    if (!difference) return;
    this.tab.value = "difference";
    await this.runControls.seek(difference.step);
    this.revealed.value = { range: difference.source, focus: false };
  }

  focusEditor(): void {
    const range = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    this.revealed.value = { range, focus: true };
  }

  notify(message: string, action?: Notice["action"]): void {
    const others = this.notices.peek().filter((old) => old.message !== message);
    this.notices.value = [...others, { message, action }].slice(-3);
  }

  dispose(): void {
    for (const dispose of this.#disposers) dispose();
    this.runControls.stop();
    this.machine.unload();
    this.collection.hold("done");
    this.worker.close();
  }

  #checkWhileTyping(): () => void {
    return effect(() => {
      const program = this.workspace.program.value;
      const timer = setTimeout(() => this.#check(program), typingPauseMilliseconds);
      return () => clearTimeout(timer);
    });
  }

  async #check(program: Program): Promise<void> {
    const { workspace, machine, runControls } = this;
    const checked = workspace.checked.value;
    // A program that was only opened is checked by loading it.
    if (checked ? checked.program === program : sameProgram(program, workspace.original.value))
      return;
    const analysis = await this.worker.ask((service) => service.check(program));
    if (!analysis || program !== workspace.program.value) return;
    workspace.accept(program, analysis);

    const outdated = machine.stale.value || !machine.loaded.value;
    const hasPlace = runControls.moved && machine.step.value > 0;
    if (analysis.ok && outdated && !hasPlace && runControls.idle) runControls.load();
  }

  /** After a move, the listing follows the machine again. */
  #forgetCaret(): () => void {
    return this.machine.view.subscribe(() => {
      if (this.runControls.moved) this.caret.value = null;
    });
  }

  #playCollections(): () => void {
    return effect(() => {
      const collection = this.machine.collection.value;
      untracked(() =>
        collection ? this.collection.play(collection) : this.collection.hold("done"),
      );
    });
  }
}

export const StoreContext = createContext<Store | null>(null);

export function useStore(): Store {
  const store = useContext(StoreContext);
  if (!store) throw new Error("the component is outside a playground");
  return store;
}
