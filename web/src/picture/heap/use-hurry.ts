import { useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { useStore } from "../../state/store.js";

const pauseMilliseconds = 150;

/** True from a step until the steps pause. Meanwhile, what nobody could see or follow may wait. */
export function useHurry(): boolean {
  const view = useStore().machine.view.value;
  const pausedAt = useSignal(view);
  useLayoutEffect(() => {
    const timer = setTimeout(() => {
      pausedAt.value = view;
    }, pauseMilliseconds);
    return () => clearTimeout(timer);
  }, [view]);
  return pausedAt.value !== view && !view?.leapt;
}
