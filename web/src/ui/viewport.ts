import { type Signal, signal } from "@preact/signals";
import { useMemo } from "preact/hooks";

/** The size and scroll position of a scrolling element, as signals. */
export class Viewport {
  readonly width: Signal<number> = signal(0);
  readonly height: Signal<number> = signal(0);
  readonly scrollTop: Signal<number> = signal(0);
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
  };

  /** Scrolls a stretch into view if it is not, with its end winning if it is too tall. */
  reveal(top: number, bottom: number, margin = 0): void {
    const element = this.#element;
    const height = this.height.peek();
    if (!element || height === 0) return;
    const now = this.scrollTop.peek();
    if (top >= now && bottom <= now + height) return;
    const wanted = top < now ? top - margin : 0;
    const scrollTop = Math.max(0, wanted, bottom + (top < now ? 0 : margin) - height);
    this.scrollTop.value = scrollTop;
    // Scrolling at once would force a layout of a page that is only half updated.
    cancelAnimationFrame(this.#scrolling);
    this.#scrolling = requestAnimationFrame(() => {
      element.scrollTop = scrollTop;
      this.#measure();
    });
  }

  #measure(): void {
    if (!this.#element) return;
    const { clientWidth, clientHeight, scrollTop } = this.#element;
    this.width.value = clientWidth;
    this.height.value = clientHeight;
    this.scrollTop.value = scrollTop;
  }
}

export const useViewport = () => useMemo(() => new Viewport(), []);
