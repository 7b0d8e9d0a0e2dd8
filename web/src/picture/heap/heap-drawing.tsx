/** The parts of the heap's drawing. The screen shows them in bands, and an export all together. */

import { type DisplayedState, tableInUse } from "../../state/displayed-state.js";
import { Arrow, type ArrowProps, type Emphasis } from "../drawing/arrow.js";
import { drawPill } from "../drawing/box.js";
import { drawText } from "../drawing/text.js";
import type { WordMark } from "../word.js";
import { captionsOf } from "./captions.js";
import { type ObjectItem, objectKey } from "./heap-items.js";
import type { HeapArrow, HeapLayout } from "./heap-layout.js";
import { ObjectBox, type PlacedObject } from "./object-box.js";
import { TableBox } from "./table-box.js";

/** All that the heap is drawn from. */
export interface HeapScene {
  layout: HeapLayout;
  displayed: DisplayedState;
  marks: ReadonlyMap<number, WordMark[]>;
  /** The address of the object under the mouse, and of the one that the selected word refers to. */
  pointed: number | null;
  chosen: number | null;
}

/** Some objects and arrows, as plain data, so that it is easy to tell whether they have changed. */
export interface HeapPart {
  objects: PlacedObject[];
  arrows: ArrowProps[];
}

const backToFront: Emphasis[] = ["faint", "plain", "strong"];

export function partOf(
  { layout, displayed, marks, pointed, chosen }: HeapScene,
  items: readonly ObjectItem[],
  arrows: readonly HeapArrow[],
): HeapPart {
  const { changes, blank } = displayed;
  const objects = items.flatMap((item) => {
    const box = layout.placement.boxes.get(item.key);
    if (!box) return [];
    const { address, words } = item.object;
    const look = {
      item,
      width: box.width,
      state: displayed.stateOf(item.object),
      isNew: changes.newObjects.has(address),
      pointed: address === pointed || address === chosen,
      countChange: changes.counts.get(address) ?? 0,
      marks: words.map((word) => marks.get(word.address)),
      blank,
    };
    return { box, look };
  });
  const emphasisOf = ({ from, to }: HeapArrow): Emphasis => {
    if (pointed !== null && (from === pointed || to === pointed)) return "strong";
    if (from === null) return displayed.roots.size > 0 ? "strong" : "plain";
    const source = layout.objects[layout.fields.positions.get(from) ?? -1];
    const state = source && displayed.stateOf(source.object);
    return state === "live" || state === "marked" ? "plain" : "faint";
  };
  const drawn = arrows.map((arrow) => {
    const { kind, points, from } = arrow;
    return { kind, points, tail: from !== null, emphasis: emphasisOf(arrow) };
  });
  // When a list shifts along, most arrows stay where they were, and so keep their order.
  drawn.sort(
    ({ points: [a = [0, 0]], emphasis: first }, { points: [b = [0, 0]], emphasis: second }) =>
      backToFront.indexOf(first) - backToFront.indexOf(second) || a[1] - b[1] || a[0] - b[0],
  );
  return { objects, arrows: drawn };
}

export const drawPart = ({ objects, arrows }: HeapPart) => (
  <>
    {objects.map(({ look, box }) => (
      <ObjectBox key={look.item.key} look={look} box={box} />
    ))}
    {arrows.map((arrow) => (
      <Arrow key={`${arrow.points}`} {...arrow} />
    ))}
  </>
);

/** The dispatch tables, and the heading over the garbage. */
export function drawTables({ layout, displayed }: HeapScene) {
  const { boxes, garbageTop, width } = layout.placement;
  const consulted = tableInUse(displayed);
  const heading = displayed.snapshot.heap.management === "counted" ? "Leaked" : "Garbage";
  return (
    <>
      {layout.tables.map((item) => {
        const box = boxes.get(item.key);
        const inUse = item.table.address === consulted;
        return box && <TableBox key={item.key} item={item} box={box} consulted={inUse} />;
      })}
      {garbageTop !== null && (
        <g class="garbage-heading" {...{ "aria-hidden": true }}>
          <path d={`M14 ${garbageTop + 0.5}H${width - 14}`} />
          {drawText({ x: 28, y: garbageTop + 15 }, [heading, "type"])}
        </g>
      )}
    </>
  );
}

export function drawCaptions({ layout, displayed }: HeapScene) {
  return [...captionsOf(displayed.snapshot.frames)].map(([address, text]) => {
    const key = objectKey(address);
    const box = layout.placement.boxes.get(key);
    return (
      box && (
        <g data-box={key} {...{ "aria-hidden": true }}>
          {drawPill("caption", box.x, box.y + box.height + 2, [text, "variable"], box.width + 20)}
        </g>
      )
    );
  });
}
