/** What only someone who edits needs. It is loaded when the editor is first approached. */

import { autocompletion } from "@codemirror/autocomplete";
import { searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Store } from "../../state/store.js";
import { acceptingKeys } from "./accepting.js";
import { brackets } from "./brackets.js";
import { completions } from "./completion.js";
import { goToDefinition } from "./definition.js";
import { instructionTooltip } from "./instruction-tooltip.js";

export function assistance(store: Store): Extension {
  return [
    acceptingKeys(store),
    autocompletion({ override: [completions(store)], icons: false, interactionDelay: 0 }),
    brackets,
    keymap.of(searchKeymap),
    goToDefinition(store),
    instructionTooltip(store),
  ];
}
