/** A debug session, and the picture of the machine that it gives. */

import type { Diagnostic, HeapCounts, MethodOrigin, Range, RunResult } from "./program-types.js";

/** One instruction; one source step into, over or out of calls; or on to a breakpoint. */
export type Motion = "instruction" | "into" | "over" | "out" | "continue";

/** Why a session came to rest. After "paused", `resume` goes on with the same movement. */
export type Stop = "done" | "paused" | "breakpoint" | "watchpoint" | "start" | "end";

export interface MoveOptions {
  /** Pause after about this many instructions. */
  budget?: number;
}

/** How much a snapshot holds. Its cost depends on this, not on the size of the stack or heap. */
export interface SnapshotWindow {
  /** Counted from the innermost. */
  firstFrame?: number;
  frames?: number;
  /** The heap is listed from this address up. */
  firstAddress?: number;
  objects?: number;
  /** Of one frame or object. */
  words?: number;
  /** How many of the last lines; 10,000 at most. */
  output?: number;
  /**
   * At most this many of the `objects` are chosen wherever they lie: the one that was just written,
   * and those that the fewest references separate from the stack. None by default.
   */
  nearest?: number;
}

export interface Session {
  /** By one instruction unless a motion is given. */
  step(motion?: Motion, options?: MoveOptions): Stop;
  stepBack(motion?: Motion, options?: MoveOptions): Stop;
  seek(step: number, options?: MoveOptions): Stop;
  /** Goes back to just before the instruction that last wrote the word; "start" if none did. */
  seekLastWrite(address: number, options?: MoveOptions): Stop;
  resume(options?: MoveOptions): Stop;
  setBreakpoints(breakpoints: { lines?: readonly number[]; addresses?: readonly number[] }): void;
  setWatchpoints(addresses: readonly number[]): void;
  snapshot(window?: SnapshotWindow): Snapshot;
  /**
   * What the next source step will do: "Returns 3 to `main`." Empty for assembly and at the end. It
   * runs that step and goes back, so it costs as much as a step back.
   */
  explainStep(): string;
  timeline(): Timeline;
  dispose(): void;
}

export interface Registers {
  ip: number;
  sp: number;
  fp: number;
  hp: number;
  ra: number;
  rv: number;
}

/** A word of the stack or of an object. */
export interface Word {
  address: number;
  /** Empty if it has none. */
  name: string;
  /** As the source writes it; empty if unknown. */
  type: string;
  /** With "object", "frame" and "table", `raw` is that thing's `address`. */
  kind: "int" | "bool" | "null" | "object" | "frame" | "code" | "table" | "address";
  raw: number;
  /** The value for people: "42", "true", "List@7", "fib+12". */
  text: string;
  /** The instruction before this step wrote it. */
  changed: boolean;
}

export interface StackWord extends Word {
  role:
    | "control-link"
    | "argument"
    | "access-link"
    | "return-address"
    | "local"
    | "function"
    | "class"
    | "temporary";
  /** A link or argument of a call that this frame is preparing, and not one of its own. */
  pending: boolean;
  /** The text of the call that a pending control link begins, or that returned this temporary. */
  call?: string;
}

export interface Frame {
  name: string;
  /** Where `fp` points while it runs. */
  address: number;
  /** What it is running, or the call it waits for. */
  range: Range | null;
  /** From high addresses to low: the order they were pushed in. */
  words: StackWord[];
  /** Words left out of its middle. */
  omittedWords: number;
}

export interface HeapObject {
  /** What references to it hold. */
  address: number;
  /** It takes the words from `start` to `start + size - 1`. */
  start: number;
  size: number;
  kind: "object" | "array";
  /** Its class, or its array type. */
  type: string;
  /** The `address` of its dispatch table. */
  table: number | null;
  /** Fields or elements. */
  words: Word[];
  omittedWords: number;
  /** False for garbage and for leaked cycles; null where the heap is too large to tell cheaply. */
  reachable: boolean | null;
  /** Its reference count, where memory is counted. */
  count: number | null;
  /** How the instruction before this step changed the count. */
  countChange: number;
}

export interface DispatchTable {
  address: number;
  memory: "code" | "heap";
  name: string;
  entries: { name: string; owner: string; origin: MethodOrigin; code: number }[];
}

/** A collection that the instruction before this step set off, cut to the window. */
export interface Collection {
  /** The heap as it was before. */
  objects: HeapObject[];
  /** Stack addresses of the words that held references. */
  roots: number[];
  /** Object addresses, in the order they were marked. */
  marked: number[];
  swept: number[];
  /** Of the whole collection, also beyond the window. */
  totals: { roots: number; marked: number; swept: number };
}

export interface Heap extends HeapCounts {
  management: "collected" | "counted" | "never-freed";
  objects: HeapObject[];
  /** The `firstAddress` that lists the objects after these; null if there are none. */
  nextAddress: number | null;
  tables: DispatchTable[];
  /** The free list, within the listed part of the heap. */
  free: { start: number; size: number }[];
  collection: Collection | null;
}

export interface Snapshot {
  step: number;
  status: "running" | RunResult["status"];
  registers: Registers;
  /** In words. */
  memory: number;
  /** The next instruction, with a sentence on what it will do; null at the end. */
  next: { address: number; text: string; explanation: string; range: Range | null } | null;
  /** Innermost first. */
  frames: Frame[];
  /** There are frames beyond the window. */
  moreFrames: boolean;
  heap: Heap;
  /** The last lines printed, of `outputCount` in all. */
  output: number[];
  outputCount: number;
  inputUsed: number;
  result: number | null;
  fault: Diagnostic | null;
}

/** What is known of the run so far. Marks are thinned when there are many. */
export interface Timeline {
  /** The furthest step reached. */
  steps: number;
  /** The run ends there. */
  complete: boolean;
  output: number[];
  collections: number[];
}
