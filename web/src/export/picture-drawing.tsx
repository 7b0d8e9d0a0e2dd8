import { assignCrossingLanes, startClearOf } from "../picture/geometry/lanes.js";
import type { Point } from "../picture/geometry/path.js";
import type { HeapArrow } from "../picture/heap/heap-layout.js";
import { pictureModelOf } from "../picture/picture-model.js";
import type { StackLayout } from "../picture/stack/stack-layout.js";
import type { Store } from "../state/store.js";
import { drawHeap } from "./heap-drawing.js";
import { arrow, type Drawing, drawing, inks } from "./ink.js";
import { drawStack } from "./stack-drawing.js";

const headingHeight = 24;
const margin = 12;
const laneSpacing = 7;

/** The stack and the heap of the present step as one drawing, whole and unscrolled. */
export function drawPicture(store: Store, blank: boolean): Drawing | null {
  const displayed = store.displayed.peek();
  if (!displayed) return null;
  const { frames, moreFrames, heap, step } = displayed.snapshot;
  const { firstFrame, heapPages } = store.machine.page.peek();
  const layout = pictureModelOf(store).heap.peek();
  const boxes = [...layout.placement.boxes.values()];
  const stack = drawStack(frames, store.preferences.peek().stackView, blank);

  const entering = layout.passing.filter(({ from }) => from === null);
  const laneRoom = boxes.length > 0 ? Math.min(entering.length + 2, 12) * laneSpacing : 0;
  const heapLeft = stack.width + laneRoom;
  const size = {
    width: Math.ceil(heapLeft + (boxes.length > 0 ? layout.placement.width : margin)),
    height:
      headingHeight +
      Math.max(stack.height, boxes.length > 0 ? layout.placement.height : 0) +
      margin,
  };
  const heading = (x: number, name: string, isPart: boolean) => (
    <text x={x} y={headingHeight - 2} font-size={13} font-weight="bold" fill={inks.muted}>
      {isPart ? `${name} (part)` : name}
    </text>
  );
  return drawing(
    `The stack and the heap at step ${step}`,
    size,
    <>
      {heading(stack.left, "Stack", moreFrames || firstFrame > 0)}
      {boxes.length > 0 &&
        heading(heapLeft + 28, "Heap", heap.nextAddress !== null || heapPages.length > 1)}
      <g transform={`translate(0 ${headingHeight})`}>
        {stack.shapes}
        <g transform={`translate(${heapLeft} 0)`}>{drawHeap(layout, displayed, blank)}</g>
        {references(stack.words, entering, stack.width, heapLeft).map((way) => arrow("root", way))}
      </g>
    </>,
  );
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
