import { useLayoutEffect, useRef } from "preact/hooks";
import { type DisplayedState, latestReference } from "../../state/displayed-state.js";
import { useStore } from "../../state/store.js";
import { overlap } from "../geometry/placement.js";
import type { PictureModel } from "../picture-model.js";
import { objectKey } from "./heap-items.js";

/** Keeps in sight the object that the last step touched, or else the one the running call turned to. */
export function useFollowing(
  { heap, camera }: PictureModel,
  displayed: DisplayedState | null,
  hurried: boolean,
) {
  const { machine } = useStore();
  const lastHeld = useRef<number | null>(null);
  const wanted = useRef<string | null>(null);
  useLayoutEffect(() => {
    if (!displayed) return;
    const { changes } = displayed;
    const held = latestReference(displayed);
    const turned = machine.view.peek()?.leapt || held !== lastHeld.current;
    lastHeld.current = held;
    const touched = heap
      .peek()
      .objects.findLast(
        ({ object: { address, words } }) =>
          changes.newObjects.has(address) ||
          changes.counts.has(address) ||
          words.some((word) => changes.words.has(word.address)),
      );
    wanted.current = touched?.key ?? (turned && held !== null ? objectKey(held) : wanted.current);
  }, [displayed?.snapshot, camera.viewport.height.value]);

  useLayoutEffect(() => {
    const box = heap.peek().placement.boxes.get(wanted.current ?? "");
    const { x, y, width, height } = camera.sight();
    const nearby = { x: x - width / 2, y: y - height / 2, width: 2 * width, height: 2 * height };
    // Leaping to and fro with every step would only flicker.
    if (box && hurried && !overlap(box, nearby)) return;
    if (box) camera.show(box);
    wanted.current = null;
  });
}
