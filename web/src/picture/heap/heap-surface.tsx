import { useRef } from "preact/hooks";
import { type DisplayedState, tableInUse } from "../../state/displayed-state.js";
import type { Loaded } from "../../state/machine.js";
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
import { useFollowing } from "./use-following.js";
import { useGestures } from "./use-gestures.js";
import { useGlide } from "./use-glide.js";
import { useHurry } from "./use-hurry.js";

const managementTexts = {
  collected: "Objects appear here as they are made, until the collector frees them.",
  counted: "Objects and arrays appear here, each with a count of the references to it.",
  "never-freed": "Objects appear here as they are made. Nothing is ever freed.",
};

function emptyText(displayed: DisplayedState | null, loaded: Loaded | null): string {
  if (loaded?.heapless) return "This run makes no objects.";
  if (displayed?.objects.length) return "All that is here is garbage, which is hidden.";
  if (displayed?.snapshot.next === null) return "The heap is empty.";
  return managementTexts[displayed?.snapshot.heap.management ?? "collected"];
}

/** The boxes and arrows of the heap, on a plane that can be zoomed and panned. */
export function HeapSurface({ model }: { model: PictureModel }) {
  const store = useStore();
  const displayed = store.displayed.value;
  const loaded = store.machine.loaded.value;
  const { camera } = model;
  const layout = model.heap.value;
  const { objects, tables } = layout;
  const { boxes, width, height, garbageTop } = layout.placement;
  const scale = camera.scale.value;
  const plane = useRef<HTMLDivElement>(null);
  const hurried = useHurry();
  useFollowing(model, displayed, hurried);
  useGlide(plane, layout, camera);

  const consulted = displayed && tableInUse(displayed);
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
          {displayed && garbageTop !== null && (
            <div class="garbage-heading" aria-hidden="true" style={{ top: `${garbageTop}px` }}>
              {garbageHeading(displayed)}
            </div>
          )}
          {tables.map((item) => {
            const box = boxes.get(item.key);
            const inUse = item.table.address === consulted;
            return box && <TableBox key={item.key} item={item} box={box} consulted={inUse} />;
          })}
          {displayed && (
            <ObjectBands layout={layout} displayed={displayed} camera={camera} hurried={hurried} />
          )}
          {displayed && (
            <HeapArrows layout={layout} displayed={displayed} fromStack={model.stackShown.value} />
          )}
          {displayed && <Captions layout={layout} displayed={displayed} />}
        </div>
      </WordList>
      {boxes.size === 0 && <Placeholder>{emptyText(displayed, loaded)}</Placeholder>}
    </>
  );
}

function Captions({ layout, displayed }: { layout: HeapLayout; displayed: DisplayedState }) {
  return (
    <>
      {[...captionsOf(displayed.snapshot.frames)].map(([address, text]) => {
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
