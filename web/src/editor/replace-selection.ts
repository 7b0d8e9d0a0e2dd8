import { EditorView } from "@codemirror/view";

/**
 * Typing over a selection, done by the editor rather than by the browser. Chromium would carry the
 * old text's colour over in a style attribute, which violates the content security policy.
 */
export const replaceSelection = EditorView.domEventHandlers({
  beforeinput(event, view) {
    const [range] = event.getTargetRanges();
    if (event.inputType !== "insertText" || event.data === null || !range || range.collapsed)
      return false;
    const from = view.posAtDOM(range.startContainer, range.startOffset);
    const to = view.posAtDOM(range.endContainer, range.endOffset);
    const insert = view.state.toText(event.data);
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      userEvent: "input.type",
      scrollIntoView: true,
    });
    return true;
  },
});
