import type { ComponentChildren, Ref } from "preact";
import type { Size } from "../picture/geometry/placement.js";

export interface Stretch {
  top: number;
  bottom: number;
}

/** A whole picture or tree, to be saved or printed. */
export interface Drawing extends Size {
  label: string;
  /** The heights that its boxes take. A page must not end inside one. */
  boxes: Stretch[];
  /** Its shapes, with only those boxes for which `shows` is true. */
  draw(shows: (box: Stretch) => boolean): ComponentChildren;
}

export interface Page extends Stretch {
  shows(box: Stretch): boolean;
}

/**
 * Each box is whole on exactly one page. One that does not fit starts the next page, so two pages
 * may overlap where the stack and the heap have no gap in common.
 */
export function pagesOf({ boxes, height }: Drawing, pageHeight: number): Page[] {
  const pages: Page[] = [];
  for (let rest = boxes; rest.length > 0; ) {
    const top = pages.length === 0 ? 0 : Math.min(...rest.map((box) => box.top));
    const earlier = pages.at(-1)?.bottom ?? Number.NEGATIVE_INFINITY;
    const ends = rest.map((box) => box.bottom);
    // A box that is taller than a page gets a longer page, which is printed smaller.
    const bottom = Math.max(Math.min(...ends), ...ends.filter((end) => end <= top + pageHeight));
    pages.push({ top, bottom, shows: (box) => box.bottom > earlier && box.bottom <= bottom });
    rest = rest.filter((box) => box.bottom > bottom);
  }
  return pages.length > 1 ? pages : [wholeOf(height)];
}

const wholeOf = (height: number): Page => ({ top: 0, bottom: height, shows: () => true });

interface Props {
  drawing: Drawing;
  page?: Page;
  svgRef?: Ref<SVGSVGElement>;
}

/** A drawing, or one page of it, in the light theme on white. */
export function Sheet({ drawing, page = wholeOf(drawing.height), svgRef }: Props) {
  const { label, width } = drawing;
  const height = page.bottom - page.top;
  return (
    <svg
      class="drawing sheet"
      role="img"
      ref={svgRef}
      width={width}
      height={height}
      viewBox={`0 ${page.top} ${width} ${height}`}
    >
      <title>{label}</title>
      <rect class="paper" y={page.top} width={width} height={height} />
      {drawing.draw(page.shows)}
    </svg>
  );
}
