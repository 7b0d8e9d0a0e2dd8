import { computed, effect, useComputed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useStore } from "../state/store.js";
import { classes } from "../ui/format.js";
import { Split } from "../ui/split.js";
import { HeapPane } from "./heap/heap-pane.js";
import { Inspector } from "./inspector.js";
import { MemoryStrip } from "./memory-strip.js";
import { pictureModelOf } from "./picture-model.js";
import { Registers } from "./registers.js";
import { References } from "./stack/references.js";
import { StackPane } from "./stack/stack-pane.js";

/** The stack and the heap side by side, over the registers and a strip of the real memory. */
export function Picture({ stack, heap }: { stack: boolean; heap: boolean }) {
  const store = useStore();
  const model = pictureModelOf(store);
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    model.stackShown.value = stack;
    const { stackViewport, camera } = model;
    // The bars around the drawing wrap and come and go, so they are measured when its room changes.
    const bars = computed(() => {
      const room = (heap ? camera.viewport : stackViewport).height.value;
      return room > 0 ? (element.current?.offsetHeight ?? room) - room : 0;
    });
    return effect(() => {
      const frames = stack ? model.stack.value.height : 0;
      const objects = heap ? model.heap.value.placement.height * camera.widthScale.value : 0;
      store.pictureHeight.value = Math.ceil(Math.max(frames, objects)) + bars.value;
    });
  }, [store, stack, heap]);
  const heapless = useComputed(() => store.machine.loaded.value?.heapless).value;
  return (
    <div class="picture" ref={element}>
      <Split
        label="Width of the frames"
        direction="across"
        class={classes("memories", heapless && "heapless")}
        share={heapless ? 50 : 41}
        first={stack && <StackPane model={model}>{heap && <References model={model} />}</StackPane>}
        second={heap && <HeapPane model={model} />}
      />
      <Inspector />
      <div class="machine-bar">
        <Registers />
        <MemoryStrip />
      </div>
    </div>
  );
}
