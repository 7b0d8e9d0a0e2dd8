import { useComputed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { useStore } from "../state/store.js";
import { classes } from "../ui/format.js";
import { Split } from "../ui/split.js";
import { metricStyles } from "./geometry/metrics.js";
import { HeapPane } from "./heap/heap-pane.js";
import { Inspector } from "./inspector.js";
import { MemoryStrip } from "./memory-strip.js";
import { createPictureModel } from "./picture-model.js";
import { Registers } from "./registers.js";
import { References } from "./stack/references.js";
import { StackPane } from "./stack/stack-pane.js";

/** The stack and the heap side by side, over the registers and a strip of the real memory. */
export function Picture({ stack, heap }: { stack: boolean; heap: boolean }) {
  const store = useStore();
  const model = useMemo(() => createPictureModel(store), [store]);
  const heapless = useComputed(() => store.machine.loaded.value?.heapless).value;
  return (
    <div class="picture" style={metricStyles}>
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
