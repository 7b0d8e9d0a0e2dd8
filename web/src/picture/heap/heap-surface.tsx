import { useLayoutEffect, useRef } from "preact/hooks";
import type { Loaded } from "../../state/machine.js";
import { latestReference, type Still, tableInUse } from "../../state/still.js";
import { useStore } from "../../state/store.js";
import { Placeholder } from "../../ui/pane.js";
import type { PictureModel } from "../picture-model.js";
import { WordList } from "../word-list.js";
import { captionsOf, garbageHeading } from "./captions.js";
import { HeapArrows } from "./heap-arrows.js";
import { objectKey } from "./heap-items.js";
import type { HeapLayout } from "./heap-layout.js";
import { ObjectBands } from "./object-bands.js";
import { TableBox } from "./table-box.js";
import { useGestures } from "./use-gestures.js";
import { useGlide } from "./use-glide.js";

const managementTexts = {
  collected: "Objects appear here as they are made, until the collector frees them.",
  counted: "Objects and arrays appear here, each with a count of the references to it.",
  "never-freed": "Objects appear here as they are made. Nothing is ever freed.",
};

function emptyText(still: Still | null, loaded: Loaded | null): string {
  if (loaded?.heapless) return "This run makes no objects.";
  if (still?.objects.length) return "All that is here is garbage, which is hidden.";
  if (still?.snapshot.next === null) return "The heap is empty.";
  return managementTexts[still?.snapshot.heap.management ?? "collected"];
}

/** The boxes and arrows of the heap, on a plane that can be zoomed and panned. */
export function HeapSurface({ model }: { model: PictureModel }) {
  const store = useStore();
  const still = store.still.value;
  const loaded = store.machine.loaded.value;
  const { camera } = model;
  const layout = model.heap.value;
  const { objects, tables } = layout;
  const { boxes, width, height, garbageTop } = layout.placement;
  const scale = camera.scale.value;
  const plane = useRef<HTMLDivElement>(null);
  useFollowing(model, still);
  useGlide(plane, layout, camera, loaded);

  const consulted = still && tableInUse(still);
  return (
    <>
      <WordList
        label="Objects"
        viewport={camera.viewport}
        size={{ width: width * scale, height: height * scale }}
        empty={boxes.size === 0}
        addresses={() =>
          objects.flatMap(({ object }) => object.words.map(({ address }) => address))
        }
        onFollow={model.follow}
        gestures={useGestures(camera)}
      >
        <div
          class="plane"
          ref={plane}
          style={{
            width: `${width}px`,
            height: `${height}px`,
            scale: scale === 1 ? "" : `${scale}`,
          }}
        >
          {still && garbageTop !== null && (
            <div class="garbage-heading" aria-hidden="true" style={{ top: `${garbageTop}px` }}>
              {garbageHeading(still)}
            </div>
          )}
          {tables.map((item) => {
            const box = boxes.get(item.key);
            const inUse = item.table.address === consulted;
            return box && <TableBox key={item.key} item={item} box={box} consulted={inUse} />;
          })}
          {still && <ObjectBands layout={layout} still={still} />}
          {still && <HeapArrows layout={layout} still={still} fromStack={model.stackShown.value} />}
          {still && <Captions layout={layout} still={still} />}
        </div>
      </WordList>
      {boxes.size === 0 && <Placeholder>{emptyText(still, loaded)}</Placeholder>}
    </>
  );
}

function Captions({ layout, still }: { layout: HeapLayout; still: Still }) {
  return (
    <>
      {[...captionsOf(still.snapshot.frames)].map(([address, text]) => {
        const key = objectKey(address);
        const box = layout.placement.boxes.get(key);
        if (!box) return null;
        const style = {
          left: `${box.x}px`,
          top: `${box.y + box.height}px`,
          maxWidth: `${box.width + 20}px`,
        };
        return (
          <span key={key} class="caption" data-box={key} aria-hidden="true" style={style}>
            {text}
          </span>
        );
      })}
    </>
  );
}

/** Keeps in sight the object that the last step touched, or else the one the running call turned to. */
function useFollowing({ heap, camera }: PictureModel, still: Still | null): void {
  const { machine } = useStore();
  const lastHeld = useRef<number | null>(null);
  useLayoutEffect(() => {
    if (!still) return;
    const { objects, placement } = heap.peek();
    const { changes } = still;
    const held = latestReference(still);
    const turned = machine.view.peek()?.leapt || held !== lastHeld.current;
    lastHeld.current = held;
    const touched = objects.findLast(
      ({ object: { address, words } }) =>
        changes.newObjects.has(address) ||
        changes.counts.has(address) ||
        words.some((word) => changes.words.has(word.address)),
    );
    const box = placement.boxes.get(
      touched?.key ?? (turned && held !== null ? objectKey(held) : ""),
    );
    if (box) camera.show(box);
  }, [still?.snapshot, camera.viewport.height.value]);
}
