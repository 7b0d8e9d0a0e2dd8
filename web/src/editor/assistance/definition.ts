import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Store } from "../../state/store.js";
import { offsetOf, positionOf } from "../positions.js";
import { scrollTo } from "../scrolling.js";
import { isAssembly, labelsOf, wordAt } from "./context.js";

/** F12, or a click with Ctrl, goes to a name's declaration or to a label. */
export function goToDefinition(store: Store): Extension {
  const go = async (view: EditorView, offset: number) => {
    const { state } = view;
    const word = wordAt(store, state, offset);
    if (!word) return;
    const target = isAssembly(store)
      ? labelsOf(store, state).get(word.text)
      : await declarationOf(store, state, word.from);
    if (target === undefined || view.state.doc !== state.doc) return;
    view.dispatch({ selection: { anchor: target, head: target + word.text.length } });
    view.focus();
    scrollTo(view, target);
  };
  const fromCaret = (view: EditorView) => {
    go(view, view.state.selection.main.head);
    return true;
  };
  return [
    keymap.of([
      { key: "F12", run: fromCaret },
      { key: "Mod-b", run: fromCaret },
    ]),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const offset =
          (event.ctrlKey || event.metaKey) && event.button === 0 ? view.posAtCoords(event) : null;
        if (offset !== null) go(view, offset);
        return offset !== null;
      },
    }),
  ];
}

async function declarationOf(store: Store, { doc }: EditorState, offset: number) {
  const program = store.workspace.program.value;
  const name = await store.worker.ask((service) =>
    service.nameAt(program, positionOf(doc, offset)),
  );
  return name ? offsetOf(doc, name.declaration) : undefined;
}
