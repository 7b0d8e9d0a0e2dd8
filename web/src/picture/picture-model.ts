import { computed } from "@preact/signals";
import { latestReference } from "../state/still.js";
import type { Store } from "../state/store.js";
import { Viewport } from "../ui/viewport.js";
import { type HeapLayout, layOutHeap } from "./heap/heap-layout.js";
import { layOutStack } from "./stack/stack-layout.js";

/** The geometry of the stack and the heap, which the arrows from one to the other need together. */
export function createPictureModel(store: Store) {
  const { machine, preferences, still } = store;
  const stackViewport = new Viewport();
  const heapViewport = new Viewport();

  const stack = computed(() =>
    layOutStack(
      still.value?.snapshot.frames ?? [],
      preferences.value.stackView,
      stackViewport.width.value,
    ),
  );

  let remembered: { layout: HeapLayout; context: readonly unknown[] } | null = null;
  const heap = computed(() => {
    const { showTables } = preferences.value;
    const references = stack.value.words.filter(({ word }) => word.kind === "object");
    const content = {
      objects: still.value?.objects ?? [],
      tables: showTables ? (still.value?.snapshot.heap.tables ?? []) : [],
      roots: new Set(stackViewport.width.value > 0 ? references.map(({ word }) => word.raw) : []),
      inFocus: [store.pointedObject.value, still.value && latestReference(still.value)],
    };
    // Boxes keep their cells while these stay the same.
    const context = [machine.loaded.value, machine.page.value.heapPages, showTables];
    const continues = remembered?.context.every((part, index) => part === context[index]);
    const width = heapViewport.width.value;
    const kept = layOutHeap(content, continues && remembered ? remembered.layout : null, width);

    // After a leap, a few survivors scattered over a once crowded heap are gathered up.
    const gather = machine.view.value?.leapt && isScattered(kept);
    const layout = gather ? layOutHeap(content, null, width) : kept;
    remembered = { layout, context };
    return layout;
  });

  return { stackViewport, heapViewport, stack, heap };
}

function isScattered({ placement }: HeapLayout): boolean {
  const rowsUsed = new Set([...placement.boxes.values()].map(({ row }) => row));
  return Math.max(0, ...rowsUsed) + 1 - rowsUsed.size > 1;
}

export type PictureModel = ReturnType<typeof createPictureModel>;
