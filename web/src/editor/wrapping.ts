/** A line that wraps goes on a little to the right of its own indentation, not of the margin. */

import type { Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";

/** Deeper than this, a narrow editor would have no room left for the text. */
const maxIndent = 16;

const indentation = new MatchDecorator({
  regexp: /^ +/g,
  decorate(add, from, to) {
    const style = `--indent: ${Math.min(to - from, maxIndent)}ch`;
    add(from, from, Decoration.line({ attributes: { style } }));
  },
});

const hangingIndents = ViewPlugin.define(
  (view) => ({
    decorations: indentation.createDeco(view),
    update({ view, docChanged, viewportChanged }: ViewUpdate) {
      if (docChanged || viewportChanged) this.decorations = indentation.createDeco(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

export const wrapping: Extension = [EditorView.lineWrapping, hangingIndents];
