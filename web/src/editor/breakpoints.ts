import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import {
  type EditorView,
  GutterMarker,
  gutterLineClass,
  keymap,
  lineNumbers,
} from "@codemirror/view";

const marker = new (class extends GutterMarker {
  override elementClass = "has-breakpoint";
})();

/** Carries the offset of a line's start. */
const toggled = StateEffect.define<number>();

/** As marks in the text, breakpoints follow their lines through edits. */
const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(marks, { changes, effects, newDoc }) {
    const starts = new Set<number>();
    for (const cursor = marks.iter(); cursor.value; cursor.next()) {
      starts.add(newDoc.lineAt(changes.mapPos(cursor.from, 1)).from);
    }
    for (const effect of effects) {
      if (effect.is(toggled) && !starts.delete(effect.value)) starts.add(effect.value);
    }
    return RangeSet.of(
      [...starts].map((start) => marker.range(start)),
      true,
    );
  },
  provide: (field) => gutterLineClass.from(field),
});

function toggleAt(view: EditorView, offset: number): boolean {
  view.dispatch({ effects: toggled.of(view.state.doc.lineAt(offset).from) });
  return true;
}

export function breakpointLines(state: EditorState): number[] {
  const lines: number[] = [];
  for (const cursor = state.field(breakpoints).iter(); cursor.value; cursor.next()) {
    lines.push(state.doc.lineAt(cursor.from).number);
  }
  return lines;
}

/** Line numbers, which a click or F9 turns into breakpoints. It starts with those of `lines`. */
export function breakpointGutter(lines: readonly number[]): Extension {
  return [
    breakpoints.init(({ doc }) => {
      const existing = lines.filter((line) => line >= 1 && line <= doc.lines);
      return RangeSet.of(
        existing.map((line) => marker.range(doc.line(line).from)),
        true,
      );
    }),
    lineNumbers({ domEventHandlers: { mousedown: (view, line) => toggleAt(view, line.from) } }),
    keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
  ];
}
