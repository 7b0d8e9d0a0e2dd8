import {
  acceptCompletion,
  closeCompletion,
  completionStatus,
  selectedCompletionIndex,
} from "@codemirror/autocomplete";
import { type EditorState, type Extension, Prec } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Store } from "../../state/store.js";
import { withoutComments, wordAt } from "./context.js";

/** After `var`, a type, `extends` or `b` comes a name that the text may not have anywhere yet. */
const beforeNewName = /(?:\b(?!(?:return|in|if|then|else|not)\b)\w+ |[\],]) *$/;

/** Whether the word at the caret may be finished already, although a longer one is offered. */
function mayBeWhole(store: Store, state: EditorState): boolean {
  const word = wordAt(store, state, state.selection.main.head);
  if (!word) return false;
  const before = state.sliceDoc(state.doc.lineAt(word.from).from, word.from);
  const words: string[] = withoutComments(store, state).match(/[\w$]+/g) ?? [];
  return beforeNewName.test(before) || words.indexOf(word.text) < words.lastIndexOf(word.text);
}

/**
 * Tab accepts a completion. Enter replaces a whole name only with one that the user has moved to.
 * This must come before `autocompletion`, whose own Enter accepts whatever list is still open.
 */
export function acceptingKeys(store: Store): Extension {
  const keepWholeName = (view: EditorView) => {
    const unchosen = selectedCompletionIndex(view.state) === 0;
    if (unchosen && mayBeWhole(store, view.state)) closeCompletion(view);
    return false;
  };
  // A Tab that comes a moment before the list was not meant to indent.
  const awaitsList = ({ state }: EditorView) =>
    completionStatus(state) === "pending" &&
    wordAt(store, state, state.selection.main.head) !== null;
  return Prec.highest(
    keymap.of([
      { key: "Tab", run: (view) => acceptCompletion(view) || awaitsList(view) },
      { key: "Enter", run: keepWholeName },
    ]),
  );
}
