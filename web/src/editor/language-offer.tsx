import { useSignal, useSignalEffect } from "@preact/signals";
import type { Language } from "fool-toolchain";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import type { Analysis } from "../worker/protocol.js";

/** A longer text is not compiled a second time after each edit. */
const maxLength = 200_000;

/** How well a language fits: the line of the first error. A text of no language fits none. */
function score({ diagnostics }: Analysis): number {
  if (diagnostics.some(({ code }) => code === "unknown-language")) return 0;
  const error = diagnostics.find(({ severity }) => severity === "error");
  // A program whose only errors are in its names and types has the right syntax.
  return !error ? Number.POSITIVE_INFINITY : error.stage === "syntax" ? error.line : maxLength;
}

/** A link or the user has chosen a language, but the text fits another one better. */
export function LanguageOffer() {
  const store = useStore();
  const better = useSignal<Language | null>(null);
  useSignalEffect(() => {
    const { workspace, worker } = store;
    const checked = workspace.checked.value;
    const program = checked?.program;
    if (!program?.language || checked?.analysis.ok !== false || program.source.length > maxLength) {
      better.value = null;
      return;
    }
    worker
      .ask((service) => service.check({ ...program, language: null }))
      .then((detected) => {
        if (checked !== workspace.checked.peek()) return;
        better.value =
          detected && score(detected) > score(checked.analysis) ? detected.language : null;
      });
  });
  const language = better.value;
  if (!language) return null;
  return (
    <div class="language-offer" role="alert">
      <p>
        This program looks like {language}, but the language is set to{" "}
        {store.workspace.language.value}.
      </p>
      <Button
        label={`Switch to ${language}`}
        class="small"
        onClick={() => store.configure({ language })}
      />
    </div>
  );
}
