import { useRef } from "preact/hooks";
import { wordsOf } from "../../state/changes.js";
import type { DisplayedState } from "../../state/displayed-state.js";
import type { Loaded } from "../../state/machine.js";
import { useStore } from "../../state/store.js";
import { Placeholder } from "../../ui/pane.js";
import { Arrow } from "../drawing/arrow.js";
import type { PictureModel } from "../picture-model.js";
import { wordMarks } from "../word.js";
import { WordList } from "../word-list.js";
import { drawCaptions, drawTables, partOf } from "./heap-drawing.js";
import { ObjectBands } from "./object-bands.js";
import { useGestures } from "./use-gestures.js";
import { useGlide } from "./use-glide.js";
import { useHeapView } from "./use-heap-view.js";
import { useHurry } from "./use-hurry.js";

const managementTexts = {
  collected: "Each new object appears here, and stays until the collector frees it.",
  counted: "Objects and arrays appear here, each with a count of the references to it.",
  "never-freed": "Objects appear here as they are made. Nothing is ever freed.",
};

function emptyText(displayed: DisplayedState | null, loaded: Loaded | null): string {
  if (loaded?.heapless) return "This run makes no objects.";
  if (displayed?.objects.length)
    return "Every object here is garbage. Turn on Garbage to see them.";
  if (displayed?.snapshot.next === null) return "The heap is empty.";
  return managementTexts[displayed?.snapshot.heap.management ?? "collected"];
}

function objectHeldAt(address: number, { snapshot, objects }: DisplayedState): number | null {
  const word = wordsOf([...snapshot.frames, ...objects]).find((word) => word.address === address);
  return word?.kind === "object" ? word.raw : null;
}

/** The boxes and arrows of the heap, on a plane that can be zoomed and panned. */
export function HeapSurface({ model }: { model: PictureModel }) {
  const store = useStore();
  const displayed = store.displayed.value;
  const loaded = store.machine.loaded.value;
  const { camera } = model;
  const layout = model.heap.value;
  const { objects } = layout;
  const { boxes, width, height } = layout.placement;
  const scale = camera.scale.value;
  const plane = useRef<HTMLDivElement>(null);
  const hurried = useHurry();
  useHeapView(model, hurried);
  useGlide(plane, layout, camera);

  const selected = store.selectedWord.value;
  const scene = displayed && {
    layout,
    displayed,
    marks: wordMarks(displayed, store.machine.watches.value, selected),
    pointed: store.pointedObject.value,
    chosen: selected === null ? null : objectHeldAt(selected, displayed),
  };
  const passing = layout.passing.filter(({ from }) => from !== null || model.stackShown.value);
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
          {scene && (
            <>
              <ObjectBands scene={scene} camera={camera} hurried={hurried} />
              <svg class="drawing" role="none">
                {drawTables(scene)}
                {partOf(scene, [], passing).arrows.map((arrow) => (
                  <Arrow {...arrow} />
                ))}
                {drawCaptions(scene)}
              </svg>
            </>
          )}
        </div>
      </WordList>
      {boxes.size === 0 && <Placeholder>{emptyText(displayed, loaded)}</Placeholder>}
    </>
  );
}
