import { type ReadonlySignal, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";

/** Nobody reads text that changes more often than this. */
const paceMilliseconds = 80;

/**
 * Follows a signal at once, but passes over changes that come too fast to be read; the last one
 * always arrives. It leaves most frames of fast stepping to the stack and the heap.
 */
export function usePaced<Value>(source: ReadonlySignal<Value>): Value {
  const paced = useSignal(source.peek());
  useLayoutEffect(() => {
    let due = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const catchUp = () => {
      if (paced.peek() !== source.peek()) due = performance.now() + paceMilliseconds;
      paced.value = source.peek();
    };
    const unsubscribe = source.subscribe(() => {
      clearTimeout(timer);
      // Catching up along with a change costs no layout of its own, so the timer is the last resort.
      if (performance.now() >= due) catchUp();
      else timer = setTimeout(catchUp, paceMilliseconds);
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [source]);
  return paced.value;
}
