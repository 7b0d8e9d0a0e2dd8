import type { Extension } from "@codemirror/state";
import { EditorView, hoverTooltip } from "@codemirror/view";
import { render } from "preact";
import { innermostRange } from "../program/ranges.js";
import type { Store } from "../state/store.js";
import { positionOf, spanOf } from "./positions.js";

/** Pointing at source lights up its instructions, and resting on a name shows its type. */
export function pointing(store: Store): Extension {
  const pointAt = (view: EditorView, offset: number | null) => {
    const code = store.machine.linked.value ? store.machine.loaded.value?.listing.items : null;
    const range =
      code && offset !== null ? innermostRange(code, positionOf(view.state.doc, offset)) : null;
    if (range === (store.pointed.value?.range ?? null)) return;
    store.pointed.value = range && { range, inEditor: true };
  };
  return [
    EditorView.domEventHandlers({
      mousemove: (event, view) => pointAt(view, characterAt(view, event)),
      mouseleave: (_, view) => pointAt(view, null),
    }),
    typeTooltip(store),
  ];
}

/** The offset of the character under the mouse; null over empty space. */
function characterAt(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number | null {
  const nearest = view.posAtCoords({ x, y });
  if (nearest === null) return null;
  const isUnderMouse = (offset: number) => {
    const box = offset >= 0 && view.coordsForChar(offset);
    return box && x >= box.left && x <= box.right && view.state.sliceDoc(offset, offset + 1).trim();
  };
  return [nearest, nearest - 1].find(isUnderMouse) ?? null;
}

function typeTooltip({ worker, workspace }: Store): Extension {
  return hoverTooltip(
    async ({ state: { doc } }, offset, side) => {
      const position = positionOf(doc, side < 0 ? Math.max(0, offset - 1) : offset);
      const name = await worker.ask((service) => service.nameAt(workspace.program.value, position));
      if (!name) return null;
      const { from, to } = spanOf(doc, name.range);
      const dom = document.createElement("div");
      render(
        <div class="type-tip" role="tooltip">
          <code>
            {doc.sliceString(from, to)}: <span class="token-type">{name.type}</span>
          </code>
          <small>declared on line {name.declaration.line}</small>
        </div>,
        dom,
      );
      return { pos: from, end: to, above: true, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
}
