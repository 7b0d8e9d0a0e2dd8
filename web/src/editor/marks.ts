/** What the other panes show in the editor: what runs next, what is pointed at, and line colours. */

import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";
import type { Range } from "fool-toolchain";
import { lineTint } from "../ui/format.js";
import { spanOf } from "./positions.js";

export interface Marks {
  next: Range | null;
  pointed: Range | null;
  /** What another compiler's code gets wrong first. */
  wrong: Range | null;
  /** The lines that instructions were made from. */
  tinted: ReadonlySet<number>;
}

const noMarks: Marks = { next: null, pointed: null, wrong: null, tinted: new Set() };

export const setMarks = StateEffect.define<Marks>();

const marks = StateField.define<Marks>({
  create: () => noMarks,
  update: (old, { effects, docChanged }) =>
    effects.findLast((effect) => effect.is(setMarks))?.value ?? (docChanged ? noMarks : old),
});

/** A return is placed at its function's last character, which may be the end of a name. */
function wholeWords(state: EditorState, range: Range): { from: number; to: number } {
  const { from, to } = spanOf(state.doc, range);
  const word = to - from === 1 ? state.wordAt(to) : null;
  return word?.to === to ? word : { from, to };
}

const decorations = EditorView.decorations.compute([marks], (state) => {
  const { next, pointed, wrong } = state.field(marks);
  const ranges = [];
  if (next) {
    // Of a construct of many lines, such as a whole function, the first line says enough.
    const { from, to } = wholeWords(state, next);
    const line = state.doc.lineAt(from);
    const end = Math.min(to, line.to);
    ranges.push(Decoration.line({ class: "next-line" }).range(line.from));
    if (from < end) ranges.push(Decoration.mark({ class: "next-range" }).range(from, end));
  }
  for (const [range, name] of [
    [pointed, "pointed-range"],
    [wrong, "wrong-range"],
  ] as const) {
    const { from, to } = range ? wholeWords(state, range) : { from: 0, to: 0 };
    if (from < to) ranges.push(Decoration.mark({ class: name }).range(from, to));
  }
  return Decoration.set(ranges, true);
});

class TintMarker extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }

  override eq(other: GutterMarker): boolean {
    return other.elementClass === this.elementClass;
  }
}

const tints = gutter({
  class: "tint-gutter",
  lineMarker({ state }, block) {
    const { number } = state.doc.lineAt(block.from);
    return state.field(marks).tinted.has(number) ? new TintMarker(lineTint(number)) : null;
  },
  lineMarkerChange: ({ state, startState }) =>
    state.field(marks).tinted !== startState.field(marks).tinted,
});

export const machineMarks: Extension = [marks, decorations, tints];
