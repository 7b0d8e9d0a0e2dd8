import { type ReadonlySignal, signal } from "@preact/signals";

/** Nobody reads text that changes so many times in a row, at more than 25 times a second. */
const burst = { changes: 4, milliseconds: 160 };
const settleMilliseconds = 80;

/**
 * Follows a signal at once. In a burst of changes it takes only one in every `interval`, and the
 * last one always arrives. That leaves most frames of fast stepping to the stack and the heap.
 */
export function paced<Value>(
  source: ReadonlySignal<Value>,
  interval: number,
): ReadonlySignal<Value> {
  const follower = signal(source.peek());
  const times: number[] = [];
  let due = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const catchUp = () => {
    due = performance.now() + interval;
    follower.value = source.peek();
  };
  source.subscribe(() => {
    clearTimeout(timer);
    const now = performance.now();
    const earlier = times.push(now) > burst.changes ? times.shift() : undefined;
    const isBurst = earlier !== undefined && now - earlier < burst.milliseconds;
    // Catching up along with a change costs no layout of its own, so the timer is the last resort.
    if (!isBurst || now >= due) catchUp();
    else timer = setTimeout(catchUp, settleMilliseconds);
  });
  return follower;
}
