/** The words, comments and labels of the text in the editor. */

import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { languages } from "../../program/languages.js";
import type { Store } from "../../state/store.js";

export const languageOf = ({ workspace }: Store) => workspace.language.value ?? "lcmc";
export const isAssembly = (store: Store) => languages[languageOf(store)].assembly;

export const inComment = (state: EditorState, offset: number) =>
  syntaxTree(state).resolveInner(offset, -1).name === "comment";

/** Offsets stay as they are. */
export function withoutComments(store: Store, { doc }: EditorState): string {
  const toLineEnd = languages[languageOf(store)].lineComments.map((start) => `|${start}[^\\n]*`);
  const comments = new RegExp(`/\\*.*?(?:\\*/|$)${toLineEnd.join("")}`, "gs");
  return doc.toString().replace(comments, (comment) => " ".repeat(comment.length));
}

/** The word around an offset. In assembly it may hold `$` and `.` too. */
export function wordAt(store: Store, { doc }: EditorState, offset: number) {
  const line = doc.lineAt(offset);
  for (const { 0: text, index } of line.text.matchAll(isAssembly(store) ? /[\w$.]+/g : /\w+/g)) {
    const from = line.from + index;
    if (from <= offset && offset <= from + text.length)
      return { from, to: from + text.length, text };
  }
  return null;
}

/** Each label of assembly, with the offset of its definition. */
export function labelsOf(store: Store, state: EditorState): Map<string, number> {
  const definitions = withoutComments(store, state).matchAll(/(?<![\w$.])[\w$.]+(?=\s*:)/g);
  return new Map([...definitions].map(({ 0: label, index }) => [label, index]));
}
