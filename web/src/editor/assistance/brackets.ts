import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { EditorState, type Extension, MapMode, Prec, StateField } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { openerOf } from "../indentation.js";
import { inComment } from "./context.js";

const pairs = ["()", "[]", "{}"];

/** The offsets of the opening brackets whose closing one the user has not typed yet. */
const closedForUser = StateField.define<number[]>({
  create: () => [],
  update(old, transaction) {
    const { changes, startState } = transaction;
    let offsets = old.flatMap((offset) => changes.mapPos(offset, 1, MapMode.TrackAfter) ?? []);
    if (!transaction.isUserEvent("input.type")) return offsets;
    changes.iterChanges((from, _to, fromNow, _toNow, inserted) => {
      const text = `${inserted}`;
      if (pairs.includes(text)) offsets.push(fromNow);
      else if (/^[)\]}]$/.test(text)) {
        const opener = openerOf(startState, text, from);
        offsets = offsets.filter((offset) => offset !== opener);
      }
    });
    return offsets;
  },
});

/** CodeMirror types over an automatic bracket only on the same line. This also does on a later one. */
const typeOver = EditorView.inputHandler.of((view, from, to, text) => {
  const { state } = view;
  if (from !== to || view.composing || !/^[)\]}]$/.test(text) || inComment(state, from)) {
    return false;
  }
  const [ahead, next] = /^\s+(\S)/.exec(state.sliceDoc(from, from + 500)) ?? [""];
  const opener = openerOf(state, text, from) ?? -1;
  if (next !== text || !state.field(closedForUser).includes(opener)) return false;
  view.dispatch({
    changes: { from, to: from + ahead.length, insert: text },
    selection: { anchor: from + 1 },
    userEvent: "input.type",
    scrollIntoView: true,
  });
  return true;
});

/** A comment after `{` would swallow the automatic `}`, so that moves to the next line. */
const leaveComment = EditorView.inputHandler.of((view, from, to, text) => {
  const { state } = view;
  if (from !== to || text !== "/" || state.sliceDoc(from - 1, from) !== "/") return false;
  const line = state.doc.lineAt(from);
  const rest = state.sliceDoc(from, line.to);
  const opener = /^[)\]}]+$/.test(rest) ? openerOf(state, rest.charAt(0), from) : undefined;
  if (!state.field(closedForUser).includes(opener ?? -1)) return false;
  const insert = `/\n${line.text.slice(0, line.text.search(/\S/))}`;
  view.dispatch({
    changes: { from, insert },
    selection: { anchor: from + 1 },
    userEvent: "input.type",
  });
  return true;
});

/** Brackets close themselves, and a program that is typed key for key still comes out as typed. */
export const brackets: Extension = [
  closedForUser,
  typeOver,
  leaveComment,
  closeBrackets(),
  EditorState.languageData.of((state, offset) => [
    { closeBrackets: { brackets: inComment(state, offset) ? [] : ["(", "[", "{"] } },
  ]),
  Prec.high(keymap.of(closeBracketsKeymap)),
];
