import { Arrow } from "../picture/drawing/arrow.js";
import { moveTo } from "../picture/drawing/box.js";
import { drawText } from "../picture/drawing/text.js";
import { assignCrossingLanes, startClearOf } from "../picture/geometry/lanes.js";
import type { Point } from "../picture/geometry/path.js";
import { drawCaptions, drawPart, drawTables, partOf } from "../picture/heap/heap-drawing.js";
import { type HeapArrow, layOutHeap } from "../picture/heap/heap-layout.js";
import { pictureModelOf } from "../picture/picture-model.js";
import { widthToFit } from "../picture/stack/frame-box.js";
import { drawStack } from "../picture/stack/stack-drawing.js";
import { layOutStack, type StackLayout } from "../picture/stack/stack-layout.js";
import { wordMarks } from "../picture/word.js";
import { blanked } from "../state/displayed-state.js";
import type { Store } from "../state/store.js";
import type { Drawing, Stretch } from "./sheet.js";

const headingHeight = 24;
const margin = 12;
const laneSpacing = 7;
const roomyPane = 400;
/** A file has three dots for the `…` of a long address. */
const roomForDots = 13;

/** The stack and the heap of the present step as one drawing, whole and unscrolled. */
export function drawPicture(store: Store, blank: boolean): Drawing | null {
  const shown = store.displayed.peek();
  if (!shown) return null;
  const displayed = blank ? blanked(shown) : shown;
  const { frames, moreFrames, heap, step } = displayed.snapshot;
  const marks = wordMarks(displayed);

  const roomy = layOutStack(frames, store.preferences.peek().stackView, roomyPane);
  const addressWidth = roomy.full ? roomy.addressWidth + roomForDots : 0;
  const textWidths = roomy.frames.map((frame) => widthToFit(frame, roomy.full, blank));
  const stackEdge = roomy.margins.left + addressWidth + Math.max(0, ...textWidths);
  const stack = { ...roomy, addressWidth, width: stackEdge + roomy.margins.right };

  // A blank picture is laid out again, because the places and sizes of boxes give answers too.
  const model = pictureModelOf(store);
  const onScreen = model.heap.peek();
  const layout = blank
    ? layOutHeap({ ...model.heapContent.peek(), blank }, null, onScreen.paneWidth)
    : onScreen;
  const { placement } = layout;
  const hasHeap = placement.boxes.size > 0;
  const entering = layout.passing.filter(({ from }) => from === null);
  const heapLeft = stackEdge + (hasHeap ? Math.min(entering.length + 2, 12) * laneSpacing : 0);

  const stretchOf = (y: number, height: number): Stretch => ({
    top: headingHeight + y - margin,
    bottom: headingHeight + y + height + 1.5 * margin,
  });
  const heading = (x: number, name: string, isPart: boolean) =>
    drawText({ x, y: headingHeight - 2 }, [isPart ? `${name} (part)` : name, "heading"]);
  const isPartOfHeap = heap.nextAddress !== null || store.machine.page.peek().heapPages.length > 1;
  return {
    label: `The stack and the heap at step ${step}`,
    width: Math.ceil(heapLeft + (hasHeap ? placement.width : margin)),
    height: headingHeight + Math.max(stack.height, hasHeap ? placement.height : 0) + margin,
    boxes: [
      ...stack.frames.map(({ top, height }) => stretchOf(top, height)),
      ...[...placement.boxes.values()].map(({ y, height }) => stretchOf(y, height)),
    ],
    draw(shows) {
      const frames = stack.frames.filter(({ top, height }) => shows(stretchOf(top, height)));
      const boxes = new Map(
        [...placement.boxes].filter(([, { y, height }]) => shows(stretchOf(y, height))),
      );
      const part = { ...layout, placement: { ...placement, boxes } };
      const scene = { layout: part, displayed, marks, pointed: null, chosen: null };
      const emphasis = displayed.roots.size > 0 ? "strong" : "plain";
      return (
        <>
          {heading(stack.margins.left, "Stack", moreFrames || !displayed.hasRunningFrame)}
          {hasHeap && heading(heapLeft + 28, "Heap", isPartOfHeap)}
          <g transform={moveTo({ x: 0, y: headingHeight })}>
            {drawStack({ ...stack, frames }, displayed, marks)}
            <g transform={moveTo({ x: heapLeft, y: 0 })}>
              {drawTables(scene)}
              {drawPart(partOf(scene, layout.objects, layout.fields.arrows))}
              {drawCaptions(scene)}
            </g>
            {references(stack.words, entering, stackEdge, heapLeft).map((points) => (
              <Arrow kind="root" points={points} emphasis={emphasis} />
            ))}
          </g>
        </>
      );
    },
  };
}

/** Joins each word that holds a reference to the heap's half of its arrow. */
function references(
  words: StackLayout["words"],
  entering: readonly HeapArrow[],
  stackEdge: number,
  heapEdge: number,
): Point[][] {
  const heightOf = ({ points }: HeapArrow) => points[0]?.[1] ?? 0;
  const spans = words.flatMap(({ word, y }) => {
    const rest = entering.find(({ to }) => word.kind === "object" && to === word.raw);
    if (!rest) return [];
    const from = startClearOf(y, entering.filter((other) => other !== rest).map(heightOf));
    return [{ target: `${word.raw}`, from, to: heightOf(rest), rest: rest.points.slice(1) }];
  });
  const lanes = assignCrossingLanes(spans);
  return spans.map(({ target, from, to, rest }) => {
    const x = Math.round(stackEdge + (lanes.get(target) ?? 0.5) * (heapEdge + 14 - stackEdge));
    return [
      [stackEdge, from],
      [x, from],
      [x, to],
      ...rest.map(([x, y]): Point => [heapEdge + x, y]),
    ];
  });
}
