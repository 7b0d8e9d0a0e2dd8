import { useMemo } from "preact/hooks";
import { type Store, useStore } from "../../state/store.js";
import { type PlacedBox, rowGap } from "../geometry/grid.js";
import type { Still } from "../still.js";
import { wordAttributes } from "../word.js";
import type { HeapLayout, ObjectItem } from "./heap-layout.js";
import { ObjectBox, type ObjectLook } from "./object-box.js";

const rowsInBand = 3;

/**
 * The objects, in bands of a few rows. One step changes few of them, so Preact can skip the other
 * bands whole, and the browser skips those that are out of sight.
 */
export function ObjectBands({ layout, still }: { layout: HeapLayout; still: Still }) {
  const store = useStore();
  const { rowTops, boxes, objects } = layout;
  const topOf = (band: number) =>
    (rowTops[Math.min(band * rowsInBand, rowTops.length - 1)] ?? 0) - rowGap / 2;

  const bands: ObjectLook[][] = [];
  for (const item of objects) {
    const box = boxes.get(item.key);
    if (!box) continue;
    const band = Math.floor(box.row / rowsInBand);
    bands[band] ??= [];
    bands[band].push(lookOf(item, { ...box, y: box.y - topOf(band) }, still, store));
  }
  return (
    <>
      {bands.map((looks, band) => (
        <Band key={band} looks={looks} top={topOf(band)} height={topOf(band + 1) - topOf(band)} />
      ))}
    </>
  );
}

function lookOf(
  { key, object, rows }: ObjectItem,
  box: PlacedBox,
  still: Still,
  store: Store,
): ObjectLook {
  const { address, words } = object;
  return {
    key,
    object,
    rows,
    box,
    state: still.stateOf(object),
    isNew: still.changes.newObjects.has(address),
    pointed: store.pointedObject.value === address,
    countChange: still.changes.counts.get(address) ?? 0,
    wordAttributes: words.map((word) => wordAttributes(word, still, store)),
  };
}

function Band({ looks, top, height }: { looks: ObjectLook[]; top: number; height: number }) {
  const draw = () => (
    <div class="band" style={{ top: `${top}px`, height: `${height}px` }}>
      {looks.map((look) => (
        <ObjectBox key={look.key} look={look} />
      ))}
    </div>
  );
  // The rows follow from the object and the key.
  return useMemo(draw, [top, height, JSON.stringify(looks.map(({ rows: _, ...look }) => look))]);
}
