import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";
import { type Store, useStore } from "../state/store.js";

/** A selector for the part of the page that shows what the last move led to. */
function partToShow({ machine, runControls, tab, fault }: Store): string | null {
  const difference = machine.verdict.value?.difference;
  const step = machine.step.value;
  if (runControls.activity.value === "running") return null;
  if (difference?.step === step && tab.value === "difference") return ".pane.assembly";
  if (step === 0) return null;
  if (fault.value) return ".source";
  return machine.ended.value ? null : ".frame.running";
}

/**
 * In one column, as on a phone, the panes do not all fit in the window. So the page itself follows
 * a move, by scrolling as little as it can.
 */
export function usePageFollowing(panes: RefObject<HTMLElement>, enabled: boolean): void {
  const store = useStore();
  const selector = enabled && partToShow(store);
  const step = enabled && store.machine.step.value;
  // "Go to the first difference" may be pressed again at the same step.
  const request = selector === ".pane.assembly" && store.revealed.value;
  useEffect(() => {
    const page = panes.current?.closest(".playground");
    const part = selector && page?.querySelector(selector);
    if (!page || !part) return;
    const top = page.querySelector(".controls")?.getBoundingClientRect().bottom || 0;
    const { bottom } = page.getBoundingClientRect();
    const pane = (part.closest(".surface") ?? part).getBoundingClientRect();
    const place = part.getBoundingClientRect();
    const isInSight =
      Math.max(place.top, pane.top) >= top && Math.min(place.bottom, pane.bottom) <= bottom;
    // A reader who has scrolled past the picture is watching the output or the listing.
    if (isInSight || (selector === ".frame.running" && pane.bottom < top)) return;
    page.scrollBy(
      0,
      pane.top < top ? pane.top - top : Math.min(pane.top - top, pane.bottom - bottom),
    );
  }, [selector, step, request]);
}
