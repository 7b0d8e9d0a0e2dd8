/** Indents by brackets and by `let` … `in`. It reads the text alone, which is seldom complete. */

import { indentSelection } from "@codemirror/commands";
import { type IndentContext, indentOnInput, indentService } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";

const lookBack = 20_000;
const openers: Record<string, string> = { "}": "{", ")": "(", "]": "[", in: "let" };

/** The offset of what `closer` would close if it stood at `position`. */
export function openerOf(state: EditorState, closer: string, position: number): number | undefined {
  const from = Math.max(0, position - lookBack);
  const tokens = state.sliceDoc(from, position).matchAll(/\/\*.*?\*\/|\/\/[^\n]*|\w+|[{}()[\]]/gs);
  const open: number[] = [];
  for (const { 0: token, index } of tokens) {
    if (token === openers[closer]) open.push(from + index);
    else if (token === closer) open.pop();
  }
  return open.at(-1);
}

function indentAt(context: IndentContext, position: number): number | null {
  const closer = /^\s*([})]|in\b)/.exec(context.textAfterPos(position))?.[1];
  const opener = closer ? openerOf(context.state, closer, position) : undefined;
  if (opener !== undefined) return context.lineIndent(opener);
  if (context.simulatedBreak === null) return null;
  const line = context.state.doc.lineAt(position);
  const code = line.text.slice(0, position - line.from).replace(/\/\/.*/, "");
  const opens = /(?:[{(]|\blet|\bin)\s*$/.test(code);
  return context.countColumn(line.text, line.text.search(/\S|$/)) + (opens ? context.unit : 0);
}

export const indentation: Extension = [
  indentService.of(indentAt),
  indentOnInput(),
  // `in` moves only once it is clear that it will not become `int`: at a space, or at Enter.
  EditorState.languageData.of(() => [{ indentOnInput: /^\s*(?:[})]|in )$/ }]),
  keymap.of([
    {
      key: "Enter",
      run(view) {
        const { doc, selection } = view.state;
        if (selection.main.empty && /^\s+in$/.test(doc.lineAt(selection.main.head).text)) {
          indentSelection(view);
        }
        return false;
      },
    },
  ]),
];
