import type { EditorView } from "@codemirror/view";

/** A line may wrap over more rows than the editor shows. Where it is not drawn, this estimates. */
function rowTop(view: EditorView, offset: number): number {
  const { top, height, from, length } = view.lineBlockAt(offset);
  if (height < 2 * view.defaultLineHeight) return top;
  const drawn = view.coordsAtPos(offset);
  return drawn ? drawn.top - view.documentTop : top + (height * (offset - from)) / (length + 1);
}

/** Scrolls the editor alone. CodeMirror's own way would also scroll the page around it. */
export function scrollTo(view: EditorView, offset: number): void {
  view.requestMeasure({
    key: scrollTo,
    read: ({ scrollDOM: { scrollTop, clientHeight }, state }) => {
      const top = rowTop(view, Math.min(offset, state.doc.length));
      const inSight =
        top >= scrollTop && top + 3 * view.defaultLineHeight <= scrollTop + clientHeight;
      return inSight ? null : top - clientHeight / 2;
    },
    write: (top) => top !== null && view.scrollDOM.scrollTo({ top }),
  });
}
