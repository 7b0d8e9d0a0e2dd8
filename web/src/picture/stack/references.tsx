import { useStore } from "../../state/store.js";
import type { Viewport } from "../../ui/viewport.js";
import { Arrow } from "../drawing/arrow.js";
import { assignCrossingLanes, startClearOf } from "../geometry/lanes.js";
import type { Point } from "../geometry/path.js";
import type { Camera } from "../heap/camera.js";
import type { PictureModel } from "../picture-model.js";

/** Lanes spread this far beyond the margin, over the handle between the panes. */
const overhang = 8;

/** Where a height in a pane's content is on screen; at the nearer edge if it is scrolled away. */
function onScreen(y: number, { scrollTop, height }: Viewport) {
  const exact = y - scrollTop.value;
  const nearest = Math.max(1, Math.min(height.value - 1, exact));
  return { y: nearest, inSight: nearest === exact };
}

/** Where the heap's half of an arrow comes into its pane, which may be zoomed and panned. */
function entryOf(points: readonly Point[], { scale, viewport }: Camera) {
  const edge = viewport.scrollLeft.value / scale.value;
  const beyond = points.find(([x]) => x > edge);
  const entry = onScreen(((beyond ?? points.at(-1))?.[1] ?? 0) * scale.value, viewport);
  return { ...entry, inSight: entry.inSight && beyond !== undefined };
}

/**
 * The first half of each arrow from the stack to the heap: from the word to the heap's edge. The
 * two panes scroll apart, so this half is drawn over the stack and takes up the difference.
 */
export function References({ model }: { model: PictureModel }) {
  const { pointedObject, displayed } = useStore();
  const { stackViewport, camera } = model;
  const { words, margins } = model.stack.value;
  const roots = displayed.value?.roots;
  const entries = new Map(
    model.heap.value.passing
      .filter(({ from }) => from === null)
      .map(({ to, points }) => [to, entryOf(points, camera)]),
  );
  const entriesInSight = [...entries.values()].filter(({ inSight }) => inSight);

  const arrows = words.flatMap(({ word, y }) => {
    const to = word.kind === "object" ? entries.get(word.raw) : undefined;
    if (!to) return [];
    const from = onScreen(y, stackViewport);
    if (!from.inSight) return to.inSight ? [{ word, from, to }] : [];
    const others = entriesInSight.filter((entry) => entry !== to).map((entry) => entry.y);
    return [{ word, from: { ...from, y: startClearOf(from.y, others) }, to }];
  });
  const lanes = assignCrossingLanes(
    arrows.map(({ word, from, to }) => ({ target: `${word.raw}`, from: from.y, to: to.y })),
  );
  const edge = stackViewport.width.value - margins.right;
  const laneRoom = margins.right + overhang;

  return (
    <svg class="arrows references" aria-hidden="true">
      {arrows.map(({ word, from, to }) => {
        const x = Math.round(edge + 3 + (lanes.get(`${word.raw}`) ?? 0.5) * laneRoom);
        const points: Point[] = [
          [x, from.y],
          [x, to.y],
        ];
        if (from.inSight) points.unshift([edge, from.y]);
        // This overshoots a scroll bar of any width, and is cut off at the heap's edge.
        if (to.inSight) points.push([edge + 3 * laneRoom, to.y]);
        const strong = word.raw === pointedObject.value || roots?.has(word.address);
        return (
          <Arrow
            key={word.address}
            kind="root"
            points={points}
            tail={from.inSight}
            head={!to.inSight}
            emphasis={strong ? "strong" : "plain"}
          />
        );
      })}
    </svg>
  );
}
