import { useComputed } from "@preact/signals";
import { useRef } from "preact/hooks";
import { wordsOf } from "../../state/changes.js";
import type { DisplayedState } from "../../state/displayed-state.js";
import { useStore } from "../../state/store.js";
import { useDrawing } from "../../ui/use-drawing.js";
import { wordMarks } from "../word.js";
import type { Camera } from "./camera.js";
import type { HeapLayout } from "./heap-layout.js";
import { ObjectBox, type PlacedObject } from "./object-box.js";

const bandHeight = 300;
/** Sight is followed in strides of this many pixels, so that most scrolling draws nothing. */
const sightStride = 50;
/** Room for a box's outline and its tag. */
const overhang = 12;

interface Props {
  layout: HeapLayout;
  displayed: DisplayedState;
  camera: Camera;
  /** One step can shift a whole list, so bands out of sight keep their old drawing for now. */
  hurried: boolean;
}

/**
 * The objects, in bands by where their tops lie. One step changes few of them, so Preact can skip
 * the other bands whole, and the browser skips those that are out of sight.
 */
export function ObjectBands({ layout, displayed, camera, hurried }: Props) {
  const { scrollTop, height } = camera.viewport;
  const strideAt = (y: number) => Math.floor(y / camera.scale.value / sightStride) * sightStride;
  const sightTop = useComputed(() => strideAt(scrollTop.value)).value;
  const sightBottom =
    useComputed(() => strideAt(scrollTop.value + height.value)).value + sightStride;
  const mayLag = (top: number, bottom: number) =>
    hurried && (bottom < sightTop || top > sightBottom);
  const store = useStore();
  const marks = wordMarks(displayed, store);
  const selected = store.selectedWord.value;
  const chosen =
    selected === null
      ? undefined
      : wordsOf([...displayed.snapshot.frames, ...displayed.objects]).find(
          (word) => word.address === selected,
        );
  const pointed = [store.pointedObject.value, chosen?.kind === "object" ? chosen.raw : null];

  const bands: PlacedObject[][] = [];
  for (const item of layout.objects) {
    const box = layout.placement.boxes.get(item.key);
    if (!box) continue;
    const { address, words } = item.object;
    const band = Math.floor(box.y / bandHeight);
    bands[band] ??= [];
    bands[band].push({
      box,
      look: {
        item,
        crowded: item.width > box.width,
        state: displayed.stateOf(item.object),
        isNew: displayed.changes.newObjects.has(address),
        pointed: pointed.includes(address),
        countChange: displayed.changes.counts.get(address) ?? 0,
        marks: words.map((word) => marks.get(word.address)),
      },
    });
  }
  return (
    <>
      {bands.map((objects, band) => (
        <Band key={band} objects={objects} top={band * bandHeight - overhang} mayLag={mayLag} />
      ))}
    </>
  );
}

interface BandProps {
  objects: PlacedObject[];
  top: number;
  mayLag(top: number, bottom: number): boolean;
}

function Band({ objects, top, mayLag }: BandProps) {
  const bottomOf = (boxes: PlacedObject[]) =>
    Math.max(...boxes.map(({ box }) => box.y + box.height)) + overhang;
  const drawn = useRef(objects);
  if (!mayLag(top, bottomOf([...drawn.current, ...objects]))) drawn.current = objects;
  const draw = () => (
    <div class="band" style={{ top: `${top}px`, height: `${bottomOf(objects) - top}px` }}>
      {objects.map(({ look, box }) => (
        <ObjectBox key={look.item.key} look={look} box={{ ...box, y: box.y - top }} />
      ))}
    </div>
  );
  return useDrawing(draw, drawn.current);
}
