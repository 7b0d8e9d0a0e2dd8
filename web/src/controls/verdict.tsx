import { useSignal } from "@preact/signals";
import { PairForm } from "../dialogs/pair-form.js";
import type { Program } from "../program/program.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { Dialog } from "../ui/dialog.js";
import { counted, sentence } from "../ui/format.js";
import { Prose } from "../ui/prose.js";
import type { Verdict } from "../worker/pair.js";

function summary(verdict: Verdict | null, { assembly }: Program, sourceFails: boolean) {
  if (sourceFails) {
    return { tone: "warning", label: "Not compared", text: "Fix the errors in the source first." };
  }
  if (!verdict)
    return {
      tone: "next",
      label: "Your assembly",
      text: "It is not compared with the source yet.",
    };
  const { status, difference, diagnostics } = verdict;
  if (difference) return { tone: "bad", label: "Differs", text: sentence(difference.message) };
  if (status === "same") {
    return { tone: "good", label: "Same", text: "Your assembly computes what the source says." };
  }
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const [first] = errors;
  if (status === "limit") {
    const text = `No difference was found before the comparison stopped: ${first?.message ?? "the run is too long"}.`;
    return { tone: "warning", label: "Same so far", text };
  }
  if (first?.file !== "assembly") {
    return { tone: "warning", label: "Not compared", text: sentence(first?.message ?? "") };
  }
  const quoted = assembly?.split("\n")[first.line - 1]?.trim().replaceAll("`", "'").slice(0, 60);
  const text = `Line ${first.line} of your assembly${quoted ? `, \`${quoted}\`` : ""}: ${first.message}.`;
  return { tone: "bad", label: counted(errors.length, "error"), text };
}

/** For a source with its assembly: whether the two agree, and the way to where they first do not. */
export function VerdictBar() {
  const store = useStore();
  const editing = useSignal(false);
  const program = store.workspace.program.value;
  const verdict = store.machine.verdict.value;
  const sourceFails = store.workspace.analysis.value?.ok === false;
  const { tone, label, text } = summary(verdict, program, sourceFails);
  const setEditing = (open: boolean) => () => {
    editing.value = open;
  };
  const useOurCode = () => {
    const { assembly } = program;
    store.configure({ assembly: null });
    store.notify("Our compiler's code now runs instead of your assembly.", {
      label: "Undo",
      run: () => store.configure({ assembly }),
    });
  };
  return (
    <section class={`verdict-bar ${tone}`} aria-label="Comparison">
      <p aria-live="polite">
        <strong>{label}</strong> <Prose text={text} />
      </p>
      <div class="verdict-actions">
        {verdict?.difference && (
          <Button
            label="Go to the first difference"
            class="primary small"
            onClick={() => store.showDifference()}
          />
        )}
        <Button label="Edit the assembly" class="small advanced" onClick={setEditing(true)} />
        <Button label="Use our code" class="small advanced" onClick={useOurCode} />
      </div>
      {editing.value && (
        <Dialog title="Edit the assembly" class="roomy" onClose={setEditing(false)}>
          <div class="dialog-body">
            <PairForm
              assemblyOnly
              onCompare={({ assembly }) => {
                store.configure({ assembly });
                editing.value = false;
              }}
            />
          </div>
        </Dialog>
      )}
    </section>
  );
}
