/** What only someone who edits needs. It is loaded when the editor is first approached. */

import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Store } from "../../state/store.js";
import { completions } from "./completion.js";
import { goToDefinition } from "./definition.js";
import { instructionTooltip } from "./instruction-tooltip.js";

export function assistance(store: Store): Extension {
  return [
    autocompletion({ override: [completions(store)], icons: false }),
    closeBrackets(),
    EditorState.languageData.of(() => [{ closeBrackets: { brackets: ["(", "[", "{"] } }]),
    Prec.high(keymap.of(closeBracketsKeymap)),
    keymap.of(searchKeymap),
    goToDefinition(store),
    instructionTooltip(store),
  ];
}
