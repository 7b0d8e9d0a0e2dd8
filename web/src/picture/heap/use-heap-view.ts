/** Where the heap's pane scrolls to, and when. */

import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { wordsOf } from "../../state/changes.js";
import type { CollectionPhase } from "../../state/collection-player.js";
import type { View } from "../../state/machine.js";
import { useStore } from "../../state/store.js";
import { useFollowing } from "../../ui/viewport.js";
import { type Box, overlap, unionOf } from "../geometry/placement.js";
import type { PictureModel } from "../picture-model.js";
import { objectKey } from "./heap-items.js";

/** Room for the name of a variable under its object, and for a tag over it. */
const trimmings = { above: 12, below: 18 };

/** The objects that the last move was about, the most important first. */
function objectsInNews({ snapshot, news }: View, isFirstView: boolean): number[] {
  const changed = snapshot.heap.objects
    .filter(
      ({ address, words }) =>
        news.newObjects.has(address) ||
        news.counts.has(address) ||
        words.some((word) => news.words.has(word.address)),
    )
    .reverse();
  // A reference that the step put on the stack tells which object the program turns to.
  const pushed = wordsOf(snapshot.frames.toReversed())
    .filter(({ kind, address }) => kind === "object" && (isFirstView || news.words.has(address)))
    .map(({ raw }) => raw)
    .reverse();
  const written = changed.filter(({ words }) => words.some((word) => word.changed));
  const addresses = changed.map(({ address }) => address);
  return [
    ...written.map(({ address }) => address),
    ...pushed.filter((address) => addresses.includes(address)),
    ...addresses,
    ...pushed,
  ];
}

function objectsInPhase({ snapshot }: View, phase: CollectionPhase, markedSoFar: number): number[] {
  const { marked = [], swept = [] } = snapshot.heap.collection ?? {};
  return phase === "sweep" ? swept : marked.slice(0, Math.max(1, markedSoFar)).reverse();
}

export function useHeapView(model: PictureModel, hurried: boolean): void {
  const { machine, collection } = useStore();
  const { heap, camera } = model;
  const { boxes } = heap.value.placement;
  const view = machine.view.value;
  const [phase, marked] = [collection.phase.value, collection.marked.value];
  const run = useRef<unknown>(null);
  const followed = useRef<number[]>([]);
  const news = useMemo(() => {
    if (!view) return null;
    const isFirstView = run.current !== machine.loaded.peek();
    run.current = machine.loaded.peek();
    const addresses =
      phase === "done" ? objectsInNews(view, isFirstView) : objectsInPhase(view, phase, marked);
    if (addresses.length === 0) return null;
    followed.current = addresses;
    return addresses;
  }, [view?.news, phase, marked]);

  useKeptPlace(model);
  useFollowing(camera.viewport, news, [boxes, camera.scale.value, hurried], () => {
    const wanted = followed.current.flatMap((address) => boxes.get(objectKey(address)) ?? []);
    const [first] = wanted;
    if (!first) return;
    const sight = camera.sight();
    const { x, y, width, height } = sight;
    const nearby = { x: x - width / 2, y: y - height / 2, width: 2 * width, height: 2 * height };
    // Leaping to and fro with every step would only flicker.
    if (hurried && !overlap(first, nearby)) return;
    const all = withTrimmings(unionOf(wanted));
    if (phase === "sweep" || (all.width <= width && all.height <= height)) camera.show(all);
    if (phase !== "sweep" || !wanted.some((box) => overlap(box, camera.sight())))
      camera.show(withTrimmings(first));
  });
}

const withTrimmings = (box: Box): Box => ({
  ...box,
  y: box.y - trimmings.above,
  height: box.height + trimmings.above + trimmings.below,
});

/** A list wraps differently in a pane of another width. The reader keeps seeing the same objects. */
function useKeptPlace({ heap, camera }: PictureModel): void {
  const { placement, paneWidth } = heap.value;
  const now = { boxes: placement.boxes, paneWidth, scale: camera.scale.value };
  const last = useRef(now);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = now;
    const { viewport } = camera;
    const top = viewport.scrollTop.peek();
    if (before.paneWidth === paneWidth || viewport.following || top === 0) return;
    const middle = top + viewport.height.peek() / 2;
    const distance = ({ y, height }: Box) => Math.abs((y + height / 2) * before.scale - middle);
    const [key, old] = [...before.boxes].sort(([, a], [, b]) => distance(a) - distance(b))[0] ?? [];
    const box = now.boxes.get(key ?? "");
    if (!old || !box) return;
    viewport.scrollTo(viewport.scrollLeft.peek(), top + box.y * now.scale - old.y * before.scale);
  });
}
