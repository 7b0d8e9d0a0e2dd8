import { useStore } from "../../state/store.js";
import { Arrow } from "../arrow.js";
import { assignLanes } from "../geometry/lanes.js";
import type { Point } from "../geometry/path.js";
import type { PictureModel } from "../picture-model.js";

/** Lanes spread this far beyond the margin, over the handle between the panes. */
const overhang = 8;

/**
 * The first half of each arrow from the stack to the heap: from the word to the heap's edge. The
 * two panes scroll apart, so this half is drawn over the stack and takes up the difference.
 */
export function References({ model }: { model: PictureModel }) {
  const { pointedObject } = useStore();
  const { stackViewport, heapViewport } = model;
  const { words, margins } = model.stack.value;
  const roots = model.still.value?.roots;
  const entries = new Map(
    model.heap.value.arrows
      .filter(({ from }) => from === null)
      .map(({ to, points }) => [to, (points[0]?.[1] ?? 0) - heapViewport.scrollTop.value]),
  );

  const spans = words.flatMap(({ word, y }) => {
    const from = y - stackViewport.scrollTop.value;
    const to = word.kind === "object" ? entries.get(word.raw) : undefined;
    const inSight = from >= 0 && from <= stackViewport.height.value;
    return to !== undefined && inSight ? [{ word, target: `${word.raw}`, from, to }] : [];
  });
  const lanes = assignLanes(spans);
  const edge = stackViewport.width.value - margins.right;
  const bottom = Math.min(stackViewport.height.value, heapViewport.height.value);

  return (
    <svg class="arrows references" aria-hidden="true">
      {spans.map(({ word, target, from, to }) => {
        const x = Math.round(edge + 3 + (lanes.get(target) ?? 0.5) * (margins.right + overhang));
        const end = Math.max(1, Math.min(bottom - 1, to));
        // An arrow to an object that is scrolled out of sight points the way to it.
        const onward: Point[] = end === to ? [[edge + margins.right + 4 * overhang, to]] : [];
        const strong = word.raw === pointedObject.value || roots?.has(word.address);
        return (
          <Arrow
            key={word.address}
            kind="reference"
            points={[[edge, from], [x, from], [x, end], ...onward]}
            head={end !== to}
            emphasis={strong ? "strong" : undefined}
          />
        );
      })}
    </svg>
  );
}
