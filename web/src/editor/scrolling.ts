import type { EditorView } from "@codemirror/view";

/** Lines that were never drawn have estimated heights, so a far jump may need correcting. */
const maxCorrections = 6;

/** A line may wrap over more rows than the editor shows. Where it is not drawn, this estimates. */
function rowTop(view: EditorView, offset: number): number {
  const { top, height, from, length } = view.lineBlockAt(offset);
  if (height < 2 * view.defaultLineHeight) return top;
  const drawn = view.coordsAtPos(offset);
  return drawn ? drawn.top - view.documentTop : top + (height * (offset - from)) / (length + 1);
}

const checks = new WeakMap<EditorView, number>();

/** Scrolls the editor alone. CodeMirror's own way would also scroll the page around it. */
export function scrollTo(view: EditorView, offset: number, corrections = maxCorrections): void {
  cancelAnimationFrame(checks.get(view) ?? 0);
  view.requestMeasure({
    key: scrollTo,
    read: ({ scrollDOM: { scrollTop, clientHeight }, state, scaleY, viewport }) => {
      // CodeMirror's heights are those on the screen, which presenting magnifies.
      const top = rowTop(view, Math.min(offset, state.doc.length)) / scaleY;
      const bottom = top + (3 * view.defaultLineHeight) / scaleY;
      const inSight = top >= scrollTop && bottom <= scrollTop + clientHeight;
      const drawn = offset >= viewport.from && offset <= viewport.to;
      const settled = inSight && drawn && corrections === maxCorrections;
      return settled ? null : inSight ? scrollTop : top - clientHeight / 2;
    },
    write(top) {
      if (top === null) return;
      view.scrollDOM.scrollTo({ top });
      if (corrections === 0) return;
      checks.set(
        view,
        requestAnimationFrame(() => scrollTo(view, offset, corrections - 1)),
      );
    },
  });
}
