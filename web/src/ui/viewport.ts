import { batch, type Signal, signal } from "@preact/signals";
import { useMemo } from "preact/hooks";

/** The size and scroll position of a scrolling element, as signals. */
export class Viewport {
  readonly width: Signal<number> = signal(0);
  readonly height: Signal<number> = signal(0);
  readonly scrollLeft: Signal<number> = signal(0);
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
    });
  }

  #measure(): void {
    if (!this.#element) return;
    const { clientWidth, clientHeight, scrollLeft, scrollTop } = this.#element;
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
