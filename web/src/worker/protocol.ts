/** What the page and its worker say to each other. */

import type {
  CodeLine,
  CompileResult,
  Motion,
  Range,
  Snapshot,
  SnapshotWindow,
  Stop,
  Timeline,
} from "fool-toolchain";
import type { ObjectDelta } from "./delta.js";

export type Analysis = Omit<CompileResult, "assembly">;

/** The first part of a list that may be too long to hand to the page. */
export interface Excerpt<Item> {
  items: Item[];
  omitted: number;
}

export type Listing = Excerpt<CodeLine>;

export type Move =
  | { kind: "step"; motion: Motion; backward: boolean }
  | { kind: "seek"; step: number }
  | { kind: "last-write"; address: number }
  /** To a step whose picture has much to show. */
  | { kind: "showcase" }
  | { kind: "resume" }
  | { kind: "stay" };

export interface Stops {
  lines: readonly number[];
  addresses: readonly number[];
  watches: readonly number[];
}

export interface MoveRequest {
  move: Move;
  stops: Stops;
  window: SnapshotWindow;
}

/** The machine after a move, or after one slice of a long move. */
export interface Moment {
  stop: Stop;
  snapshot: Snapshot;
  timeline: Timeline;
  /** What the next source step will do; empty for assembly. */
  sourceStep: string;
  /** The machine one step earlier, if that step set off a collection. */
  beforeCollection: Snapshot | null;
}

/** A moment as it crosses to the page: its snapshot's objects are left out, and given as a delta. */
export interface PackedMoment extends Moment {
  objects: ObjectDelta;
}

export type OutlineName = "tokens" | "tree" | "scopes" | "classes";

/** One line of what a phase of the compiler made. */
export interface OutlineRow {
  depth: number;
  heading: boolean;
  label: string;
  detail: string;
  note: string;
  range: Range;
}

export interface NameInfo {
  range: Range;
  type: string;
  declaration: Range;
}
