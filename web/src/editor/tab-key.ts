import { indentLess, indentMore } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

/** The editors in which the user has clicked or typed since the focus came there. */
const inUse = new WeakSet<EditorView>();
const use = (_: Event, view: EditorView) => void inUse.add(view);

/** Tab indents for someone who edits. Someone who only tabs through the page passes by. */
export const tabKey: Extension = [
  EditorView.domEventObservers({
    mousedown: use,
    beforeinput: use,
    keydown(event, view) {
      if (!/^(?:Tab|Shift|Control|Alt|Meta)$/.test(event.key)) inUse.add(view);
    },
    blur(_, view) {
      // While another window is in front, the editor is still the page's active element.
      if (view.root.activeElement !== view.contentDOM) inUse.delete(view);
    },
  }),
  keymap.of([
    {
      key: "Tab",
      run: (view) => inUse.has(view) && indentMore(view),
      shift: (view) => inUse.has(view) && indentLess(view),
    },
  ]),
];
