import type { Diagnostic as EditorDiagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Diagnostic } from "fool-toolchain";
import { render } from "preact";
import type { Store } from "../state/store.js";
import { spanOf } from "./positions.js";
import { Problem } from "./problem.js";

/** The underlines for the toolchain's diagnostics, and for the other places that they mention. */
export function underlines(
  store: Store,
  doc: Text,
  diagnostics: readonly Diagnostic[],
): EditorDiagnostic[] {
  return diagnostics.flatMap((diagnostic) => [
    {
      ...spanOf(doc, diagnostic),
      severity: diagnostic.severity,
      message: diagnostic.message,
      renderMessage() {
        const dom = document.createElement("div");
        render(<Problem store={store} diagnostic={diagnostic} />, dom);
        return dom;
      },
    },
    ...diagnostic.notes.map((note) => ({
      ...spanOf(doc, note),
      severity: "info" as const,
      message: note.message.replaceAll("`", ""),
    })),
  ]);
}
