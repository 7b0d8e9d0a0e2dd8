import type { HeapObject, Snapshot } from "fool-toolchain";
import { type Changes, noChanges } from "./changes.js";
import type { CollectionPhase } from "./collection-player.js";
import type { View } from "./machine.js";

export type ObjectState = "live" | "garbage" | "leaked" | "unmarked" | "marked" | "swept";

/** What the panes draw: the machine as it is, or a phase of the collection it has just made. */
export interface DisplayedState {
  snapshot: Snapshot;
  objects: readonly HeapObject[];
  changes: Changes;
  /** Stack addresses. */
  roots: ReadonlySet<number>;
  /** False while the reader looks at older frames. */
  hasRunningFrame: boolean;
  /** The values are left out, as for an exam. */
  blank: boolean;
  stateOf(object: HeapObject): ObjectState;
}

export function displayedStateOf(
  view: View,
  phase: CollectionPhase,
  markedSoFar: number,
): DisplayedState {
  const { snapshot, beforeCollection, changes } = view;
  const { collection, management, objects } = snapshot.heap;
  const common = { hasRunningFrame: view.page.firstFrame === 0, blank: false };
  if (!collection || !beforeCollection || phase === "done") {
    const lost = management === "counted" ? "leaked" : "garbage";
    const stateOf = ({ reachable }: HeapObject) => (reachable === false ? lost : "live");
    return { ...common, snapshot, objects, changes, roots: new Set(), stateOf };
  }
  const marked = new Set(collection.marked.slice(0, markedSoFar));
  const swept = new Set(phase === "sweep" ? collection.swept : []);
  return {
    ...common,
    snapshot: beforeCollection,
    objects: collection.objects,
    changes: noChanges,
    roots: new Set(collection.roots),
    stateOf: ({ address }) =>
      marked.has(address) ? "marked" : swept.has(address) ? "swept" : "unmarked",
  };
}

/** Without the marks that would answer a question: what has changed, and what is freed. */
export const blanked = (displayed: DisplayedState): DisplayedState => ({
  ...displayed,
  blank: true,
  changes: noChanges,
  roots: new Set(),
  stateOf: () => "live",
});

/** The object that the running call has most recently pushed: in a method call, the receiver. */
export function latestReference({ snapshot }: DisplayedState): number | null {
  return snapshot.frames[0]?.words.findLast(({ kind }) => kind === "object")?.raw ?? null;
}

/** The dispatch table whose address is at the top of the stack, as in the middle of a method call. */
export function tableInUse({ snapshot }: DisplayedState): number | null {
  const top = snapshot.frames[0]?.words.slice(-2);
  return top?.findLast(({ kind, role }) => kind === "table" && role === "temporary")?.raw ?? null;
}
