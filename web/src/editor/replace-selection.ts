import { EditorView } from "@codemirror/view";

/**
 * Typing over a selection, done by the editor rather than by the browser. Chromium would carry the
 * old text's colour over in a style attribute, which violates the content security policy.
 */
export const replaceSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    // The editor may not yet have heard of the latest selection, so the browser is asked.
    const selection = (view.root as Partial<Document>).getSelection?.();
    if (inputType !== "insertText" || data === null || selection?.type !== "Range") return false;
    const range = selection.getRangeAt(0);
    const from = view.posAtDOM(range.startContainer, range.startOffset);
    const to = view.posAtDOM(range.endContainer, range.endOffset);
    const insert = view.state.toText(data);
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      userEvent: "input.type",
      scrollIntoView: true,
    });
    return true;
  },
});
