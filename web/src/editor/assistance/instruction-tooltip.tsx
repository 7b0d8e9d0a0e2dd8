import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { render } from "preact";
import { instructionHelp } from "../../program/instruction-help.js";
import type { Store } from "../../state/store.js";
import { Prose } from "../../ui/prose.js";
import { inComment, isAssembly, languageOf, wordAt } from "./context.js";

/** Resting on an instruction tells what it does. */
export function instructionTooltip(store: Store): Extension {
  return hoverTooltip(
    ({ state }, offset) => {
      const word = isAssembly(store) ? wordAt(store, state, offset) : null;
      const help =
        word && !inComment(state, word.to) && instructionHelp(languageOf(store), word.text);
      if (!word || !help) return null;
      const dom = document.createElement("div");
      render(
        <div class="type-tip" role="tooltip">
          <p>
            <code class="token-keyword">{help.form}</code> <Prose text={help.effect} />
          </p>
          <small>
            <Prose text={help.legend} />
          </small>
        </div>,
        dom,
      );
      return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
}
