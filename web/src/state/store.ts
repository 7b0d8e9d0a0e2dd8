import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Range } from "fool-toolchain";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import {
  type PaneName,
  type Program,
  paneNames,
  type Scene,
  sameProgram,
} from "../program/program.js";
import { type Runtime, WorkerClient } from "../worker/client.js";
import type { Move } from "../worker/protocol.js";
import { CollectionPlayer } from "./collection-player.js";
import { Machine } from "./machine.js";
import type { Preferences } from "./preferences.js";
import { stillOf } from "./still.js";
import { Transport } from "./transport.js";
import { Workspace } from "./workspace.js";

const typingPauseMilliseconds = 250;

/** A page of the manual, such as `languages`, or the explanation of a diagnostic's code. */
export type Topic = { page: string } | { code: string };

/** The whole state of one playground. A web page may hold several. */
export class Store {
  readonly workspace = new Workspace();
  readonly collection = new CollectionPlayer();
  readonly preferences: Preferences;
  readonly worker: WorkerClient;
  readonly machine: Machine;
  readonly transport: Transport;

  readonly panes = signal<readonly PaneName[]>(paneNames);
  readonly notices = signal<readonly string[]>([]);
  readonly topic = signal<Topic | null>(null);
  /** The part of the source that the user points at, in whichever pane. */
  readonly pointed = signal<{ range: Range; inEditor: boolean } | null>(null);
  /** Setting it scrolls the editor there. */
  readonly revealed = signal<{ range: Range; focus: boolean } | null>(null);
  readonly selectedWord = signal<number | null>(null);
  /** The address of the object under the mouse, or of the one that the word there refers to. */
  readonly pointedObject = signal<number | null>(null);

  readonly still = computed(() => {
    const view = this.machine.view.value;
    return view && stillOf(view, this.collection.phase.value, this.collection.marked.value);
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

  constructor(runtime: Runtime, preferences: Preferences) {
    this.preferences = preferences;
    this.worker = new WorkerClient(runtime, (cause) => {
      this.machine.unload();
      this.notify(`The machine crashed (${cause}). Your source is safe: press Run to start again.`);
    });
    this.machine = new Machine(this.worker, this.workspace);
    const { worker, machine, collection } = this;
    const notify = (message: string) => this.notify(message);
    this.transport = new Transport({ worker, machine, collection, preferences, notify });
    this.#disposers = [this.#checkWhileTyping(), this.#playCollections()];
  }

  open(
    program: Program,
    first: Move = { kind: "stay" },
    panes: readonly PaneName[] = paneNames,
  ): void {
    batch(() => {
      this.panes.value = panes;
      this.workspace.open(program);
      this.machine.unload();
      this.machine.breakLines.value = [];
      this.selectedWord.value = null;
      this.pointed.value = null;
    });
    this.transport.load(first);
  }

  /** Opens what a link or an element's attributes describe. */
  present({ program, step, panes, problems }: Scene): void {
    for (const problem of problems) this.notify(problem);
    this.open(program, { kind: "seek", step }, panes);
  }

  /** Changes how the program runs, and starts it again. */
  configure(change: Partial<Program>): void {
    this.workspace.edit(change);
    this.transport.load();
  }

  notify(message: string): void {
    this.notices.value = [...this.notices.peek().filter((old) => old !== message), message].slice(
      -3,
    );
  }

  dispose(): void {
    for (const dispose of this.#disposers) dispose();
    this.transport.stop();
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
    const { workspace, machine, transport } = this;
    const checked = workspace.checked.value;
    // A program that was only opened is checked by loading it.
    if (checked ? checked.program === program : sameProgram(program, workspace.original.value))
      return;
    const analysis = await this.worker.ask((service) => service.check(program));
    if (!analysis || program !== workspace.program.value) return;
    workspace.accept(program, analysis);

    const outdated = machine.stale.value || !machine.loaded.value;
    const hasPlace = transport.moved && machine.step.value > 0;
    if (analysis.ok && outdated && !hasPlace && transport.idle) transport.load();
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
