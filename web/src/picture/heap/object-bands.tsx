import type { Still } from "../../state/still.js";
import { useStore } from "../../state/store.js";
import { useDrawing } from "../../ui/use-drawing.js";
import { rowGap } from "../geometry/grid.js";
import { wordMarks } from "../word.js";
import type { HeapLayout } from "./heap-layout.js";
import { ObjectBox, type ObjectLook } from "./object-box.js";

const rowsInBand = 3;

/**
 * The objects, in bands of a few rows. One step changes few of them, so Preact can skip the other
 * bands whole, and the browser skips those that are out of sight.
 */
export function ObjectBands({ layout, still }: { layout: HeapLayout; still: Still }) {
  const store = useStore();
  const { rowTops, boxes } = layout.placement;
  const marks = wordMarks(still, store);
  const pointed = store.pointedObject.value;
  const topOf = (band: number) =>
    (rowTops[Math.min(band * rowsInBand, rowTops.length - 1)] ?? 0) - rowGap / 2;

  const bands: ObjectLook[][] = [];
  for (const item of layout.objects) {
    const box = boxes.get(item.key);
    if (!box) continue;
    const { address, words } = item.object;
    const band = Math.floor(box.row / rowsInBand);
    bands[band] ??= [];
    bands[band].push({
      item,
      box,
      state: still.stateOf(item.object),
      isNew: still.changes.newObjects.has(address),
      pointed: pointed === address,
      countChange: still.changes.counts.get(address) ?? 0,
      marks: words.map((word) => marks.get(word.address)),
    });
  }
  return (
    <>
      {bands.map((looks, band) => (
        <Band key={band} looks={looks} top={topOf(band)} height={topOf(band + 1) - topOf(band)} />
      ))}
    </>
  );
}

function Band({ looks, top, height }: { looks: ObjectLook[]; top: number; height: number }) {
  const draw = () => (
    <div class="band" style={{ top: `${top}px`, height: `${height}px` }}>
      {looks.map((look) => (
        <ObjectBox key={look.item.key} look={look} bandTop={top} />
      ))}
    </div>
  );
  return useDrawing(draw, [looks, top, height]);
}
