import { type ReadonlySignal, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";

/** Nobody reads text that changes more often than this. */
const paceMilliseconds = 80;
/** While changes come faster than that, one is shown this often, as a sign of progress. */
const glimpseMilliseconds = 500;

/**
 * Follows a signal at once, but passes over changes that come too fast to be read; the last one
 * always arrives. It leaves most frames of fast stepping to the stack and the heap.
 */
export function usePaced<Value>(source: ReadonlySignal<Value>): Value {
  const paced = useSignal(source.peek());
  useLayoutEffect(() => {
    let [due, lastChange] = [0, Number.NEGATIVE_INFINITY];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const catchUp = () => {
      due = performance.now() + glimpseMilliseconds;
      paced.value = source.peek();
    };
    const unsubscribe = source.subscribe(() => {
      clearTimeout(timer);
      // Catching up along with a change costs no layout of its own, so the timer is the last resort.
      const now = performance.now();
      if (now >= due || now - lastChange >= paceMilliseconds) catchUp();
      else timer = setTimeout(catchUp, paceMilliseconds);
      lastChange = now;
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [source]);
  return paced.value;
}
