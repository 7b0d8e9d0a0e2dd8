import { computed, signal } from "@preact/signals";
import { latestReference, tableInUse } from "../state/displayed-state.js";
import type { Store } from "../state/store.js";
import { Viewport } from "../ui/viewport.js";
import { fontsLoaded } from "./geometry/text.js";
import { Camera } from "./heap/camera.js";
import { objectKey } from "./heap/heap-items.js";
import { type HeapContent, type HeapLayout, layOutHeap } from "./heap/heap-layout.js";
import { layOutStack } from "./stack/stack-layout.js";

/** The geometry of the stack and the heap, which the arrows from one to the other need together. */
function createPictureModel(store: Store) {
  const { machine, preferences, displayed } = store;
  const stackViewport = new Viewport();
  const heapViewport = new Viewport();
  const stackShown = signal(true);

  const stack = computed(() =>
    layOutStack(
      displayed.value?.snapshot.frames ?? [],
      preferences.value.stackView,
      stackViewport.width.value,
    ),
  );

  /** A collection is played with its garbage, which is what it is about. */
  const shownObjects = computed(() => {
    const objects = displayed.value?.objects ?? [];
    const showsAll = preferences.value.showGarbage || store.collection.phase.value !== "done";
    return showsAll ? objects : objects.filter(({ reachable }) => reachable !== false);
  });

  const heapContent = computed((): HeapContent => {
    const { showTables, heapView } = preferences.value;
    const now = displayed.value;
    const references = stack.value.words.filter(({ word }) => word.kind === "object");
    return {
      order: heapView,
      objects: shownObjects.value,
      tables: showTables ? (now?.snapshot.heap.tables ?? []) : [],
      held: [...new Set(references.map(({ word }) => word.raw))],
      inFocus: [
        store.pointedObject.value,
        now && tableInUse(now) !== null ? latestReference(now) : null,
      ],
    };
  });

  let remembered: { layout: HeapLayout; context: readonly unknown[] } | null = null;
  const heap = computed(() => {
    const { showTables, heapView } = preferences.value;
    const content = heapContent.value;
    // Boxes keep their places while these stay the same.
    const { loaded, page } = machine;
    const context = [loaded.value, page.value.heapPages, showTables, heapView, fontsLoaded.value];
    const continues = remembered?.context.every((part, index) => part === context[index]);
    const width = heapViewport.width.value;
    const kept = layOutHeap(content, continues && remembered ? remembered.layout : null, width);

    // After a leap, a few survivors scattered over a once crowded heap are gathered up.
    const gather =
      machine.view.value?.leapt && "grid" in kept.placement && kept.placement.scattered;
    const layout = gather ? layOutHeap(content, null, width) : kept;
    remembered = { layout, context };
    return layout;
  });

  const camera = new Camera(
    heapViewport,
    computed(() => heap.value.placement),
    store.presenting,
  );

  /** Brings an object into view, from another page of the heap if need be. */
  const follow = async (address: number) => {
    const find = () => heap.peek().placement.boxes.get(objectKey(address));
    if (!find()) {
      const earlier = machine.page.peek().heapPages.filter((first) => first < address);
      await store.runControls.turnPage({ heapPages: [...earlier, address] });
    }
    const box = find();
    heapViewport.following = false;
    if (box) camera.show(box);
  };

  return { stackViewport, stackShown, stack, heapContent, heap, camera, follow };
}

export type PictureModel = ReturnType<typeof createPictureModel>;

const models = new WeakMap<Store, PictureModel>();

/** One for each playground, so that what is exported is what is on the screen. */
export function pictureModelOf(store: Store): PictureModel {
  const model = models.get(store) ?? createPictureModel(store);
  models.set(store, model);
  return model;
}
