import { batch, type Signal, signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";

/** The size and scroll position of a scrolling element, as signals. */
export class Viewport {
  readonly width: Signal<number> = signal(0);
  readonly height: Signal<number> = signal(0);
  readonly scrollLeft: Signal<number> = signal(0);
  readonly scrollTop: Signal<number> = signal(0);
  /** True from a step until the reader scrolls or clicks here. See `useFollowing`. */
  following = false;
  #element: HTMLElement | null = null;
  #scrolling = 0;
  readonly #observer = new ResizeObserver(() => this.#measure());

  /** To be given as the element's `ref`. */
  readonly attach = (element: HTMLElement | null): void => {
    this.#observer.disconnect();
    this.#element = element;
    if (!element) return;
    this.#observer.observe(element);
    element.addEventListener("scroll", () => this.#measure(), { passive: true });
    element.addEventListener("pointerdown", () => {
      this.following = false;
    });
  };

  /** Scrolls a stretch into view if it is not, with its end winning if it is too tall. */
  reveal(top: number, bottom: number, margin = 0): void {
    const height = this.height.peek();
    const now = this.scrollTop.peek();
    if (height === 0 || (top >= now && bottom <= now + height)) return;
    const wanted = top < now ? top - margin : 0;
    this.scrollTo(0, Math.max(wanted, bottom + (top < now ? 0 : margin) - height));
  }

  scrollTo(x: number, y: number): void {
    const element = this.#element;
    const [left, top] = [Math.max(0, x), Math.max(0, y)];
    if (!element || (left === this.scrollLeft.peek() && top === this.scrollTop.peek())) return;
    this.#set(this.width.peek(), this.height.peek(), left, top);
    // Scrolling at once would force a layout of a page that is only half updated.
    cancelAnimationFrame(this.#scrolling);
    this.#scrolling = requestAnimationFrame(() => {
      element.scrollTo(left, top);
      this.#measure();
      this.#scrolling = 0;
    });
  }

  #measure(): void {
    if (!this.#element) return;
    const { clientWidth, clientHeight, scrollLeft, scrollTop, scrollWidth, scrollHeight } =
      this.#element;
    // The browser also scrolls by itself, but only as far as it must when the content shrinks.
    const moved = (now: number, before: number, most: number) =>
      Math.abs(now - Math.min(before, most)) > 2;
    const byReader =
      moved(scrollTop, this.scrollTop.peek(), scrollHeight - clientHeight) ||
      moved(scrollLeft, this.scrollLeft.peek(), scrollWidth - clientWidth);
    if (byReader && !this.#scrolling) this.following = false;
    this.#set(clientWidth, clientHeight, scrollLeft, scrollTop);
  }

  #set(width: number, height: number, scrollLeft: number, scrollTop: number): void {
    batch(() => {
      this.width.value = width;
      this.height.value = height;
      this.scrollLeft.value = scrollLeft;
      this.scrollTop.value = scrollTop;
    });
  }
}

export const useViewport = () => useMemo(() => new Viewport(), []);

/**
 * The one rule for every pane: it follows what a step changes, and otherwise stays where the reader
 * put it. `show` scrolls to the `news`, whenever that is another value and not null. Until the
 * reader takes over, it runs again when the pane is resized or its `layout` changes.
 */
export function useFollowing(
  viewport: Viewport,
  news: unknown,
  layout: unknown[],
  show: () => void,
) {
  useLayoutEffect(() => {
    if (news !== null) viewport.following = true;
  }, [news]);
  useLayoutEffect(() => {
    if (viewport.following) show();
  }, [news, viewport.width.value, viewport.height.value, ...layout]);
}
