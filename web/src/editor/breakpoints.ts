import { invertedEffects } from "@codemirror/commands";
import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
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

/** The offset of each breakpoint's line. An edit can bring two together, and Undo parts them. */
type Places = ReadonlyMap<symbol, number>;

const replaced = StateEffect.define<Places>();
/** Undo puts the breakpoints that still exist back where they were. */
const restored = StateEffect.define<Places>({
  map: (places, changes) => new Map([...places].map(([id, at]) => [id, changes.mapPos(at, 1)])),
});

const breakpoints = StateField.define<Places>({
  create: () => new Map(),
  update(old, { changes, effects, newDoc }) {
    const given = effects.find((effect) => effect.is(replaced));
    if (given || changes.empty) return given?.value ?? old;
    const earlier = effects.filter((effect) => effect.is(restored));
    const place = (id: symbol, at: number) =>
      earlier.findLast(({ value }) => value.has(id))?.value.get(id) ?? changes.mapPos(at, 1);
    return new Map([...old].map(([id, at]) => [id, newDoc.lineAt(place(id, at)).from]));
  },
  provide: (field) =>
    gutterLineClass.from(field, (places) =>
      RangeSet.of(
        [...new Set(places.values())].map((at) => marker.range(at)),
        true,
      ),
    ),
});

function placesOf(doc: Text, lines: readonly number[]): Places {
  const existing = lines.filter((line) => line >= 1 && line <= doc.lines);
  return new Map(existing.map((line) => [Symbol(), doc.line(line).from]));
}

function toggleAt(view: EditorView, offset: number): boolean {
  const start = view.state.doc.lineAt(offset).from;
  const old = view.state.field(breakpoints);
  const places = new Map([...old].filter(([, at]) => at !== start));
  if (places.size === old.size) places.set(Symbol(), start);
  view.dispatch({ effects: replaced.of(places) });
  return true;
}

export function breakpointLines(state: EditorState): number[] {
  const starts = [...new Set(state.field(breakpoints).values())].sort((a, b) => a - b);
  return starts.map((start) => state.doc.lineAt(start).number);
}

export function setBreakpointLines(view: EditorView, lines: readonly number[]): void {
  view.dispatch({ effects: replaced.of(placesOf(view.state.doc, lines)) });
}

/** Line numbers, which a click or F9 turns into breakpoints. It starts with those of `lines`. */
export function breakpointGutter(lines: readonly number[]): Extension {
  return [
    breakpoints.init(({ doc }) => placesOf(doc, lines)),
    invertedEffects.of(({ docChanged, startState }) =>
      docChanged ? [restored.of(startState.field(breakpoints))] : [],
    ),
    lineNumbers({ domEventHandlers: { mousedown: (view, line) => toggleAt(view, line.from) } }),
    keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
  ];
}
