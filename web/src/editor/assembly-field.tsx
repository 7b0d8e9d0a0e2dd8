import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { languages } from "../program/languages.js";
import { normalizeText } from "../program/program.js";
import { highlighting } from "./highlighting.js";
import { offsetOf } from "./positions.js";
import { replaceSelection } from "./replace-selection.js";
import { scrollTo } from "./scrolling.js";

/** An editor for the assembly of a pair. It starts with the focus, and with the caret on `line`. */
export function AssemblyField({ text, line }: { text: Signal<string>; line: number }) {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!host.current) return;
    const view = new EditorView({
      parent: host.current,
      doc: text.peek(),
      extensions: [
        lineNumbers(),
        highlighting(languages.svm),
        highlightActiveLine(),
        highlightSpecialChars(),
        replaceSelection,
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
        EditorView.contentAttributes.of({ "aria-label": "Your assembly", tabindex: "0" }),
        EditorView.clipboardInputFilter.of(normalizeText),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) text.value = state.doc.toString();
        }),
      ],
    });
    const anchor = offsetOf(view.state.doc, { line, column: 1 });
    view.dispatch({ selection: { anchor } });
    view.focus();
    scrollTo(view, anchor);
    const stopFollowing = text.subscribe((insert) => {
      const { doc } = view.state;
      if (insert !== doc.toString())
        view.dispatch({ changes: { from: 0, to: doc.length, insert } });
    });
    return () => {
      stopFollowing();
      view.destroy();
    };
  }, [text]);
  return <div class="editor" ref={host} />;
}
