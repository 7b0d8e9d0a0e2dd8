import type { Collection } from "fool-toolchain";
import type { ComponentChildren } from "preact";
import type { View } from "../state/machine.js";
import { type Store, useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { counted } from "../ui/format.js";
import { Prose } from "../ui/prose.js";

interface Report {
  tone: "next" | "good" | "warning" | "bad";
  label: string;
  text: ComponentChildren;
}

/** One sentence on where the machine is, and on what it will do next. */
export function Status() {
  const store = useStore();
  const { tone, label, text } = report(store);
  // A screen reader should not recite every step of an animation.
  const live = store.runControls.activity.value === "idle" ? "polite" : "off";
  return (
    <div class={`status ${tone}`} role="status" aria-live={live}>
      <strong>{label}</strong> <span class="sentence">{text}</span>
    </div>
  );
}

function report({
  machine,
  workspace,
  runControls,
  preferences,
  collection: player,
  paced,
}: Store): Report {
  const view = paced.controls.value;
  const analysis = workspace.analysis.value;
  const errors = analysis?.diagnostics.filter(({ severity }) => severity === "error") ?? [];

  if (machine.stale.value) {
    const cause = machine.linked.value ? "a run with other input or settings" : "older source code";
    const update = <Button label="Update" class="small" onClick={() => runControls.load()} />;
    const advice = errors.length > 0 ? "Fix the errors to update it." : update;
    return {
      tone: "warning",
      label: "Out of date",
      text: (
        <>
          The picture is of {cause}. {advice}
        </>
      ),
    };
  }
  if (workspace.blank.value) {
    return { tone: "next", label: "Ready", text: "Write a program, or pick an example." };
  }
  if (view && runControls.activity.value === "running") {
    return {
      tone: "next",
      label: "Running",
      text: `${counted(view.snapshot.step, "step")} so far.`,
    };
  }
  const collection = machine.collection.value;
  const phase = player.phase.value;
  if (collection && phase !== "done")
    return { tone: "good", label: "Collecting", text: captions(collection)[phase] };
  if (view) return reportOn(view, preferences.value.stride === "into");

  if (errors[0]) {
    const text = <Prose text={`Line ${errors[0].line}: ${errors[0].message}`} />;
    return { tone: "bad", label: counted(errors.length, "error"), text };
  }
  if (machine.verdict.value?.status === "compile-error")
    return { tone: "warning", label: "Cannot run", text: "Fix the errors that are named below." };
  return runControls.idle
    ? { tone: "next", label: "Ready", text: "Press Run or Step." }
    : { tone: "next", label: "Loading", text: "Starting the machine…" };
}

function captions({ totals: { roots, marked, swept } }: Collection) {
  return {
    roots: `The collector starts from the references on the stack: ${counted(roots, "root")}.`,
    mark: `It follows the arrows, and marks each object that it reaches: ${counted(marked, "object")}.`,
    sweep: `It frees each object that has no mark: ${counted(swept, "object")}.`,
  };
}

function reportOn({ snapshot, stop, sourceStep }: View, bySource: boolean): Report {
  const { step, next, fault, result, heap } = snapshot;
  if (fault?.code === "no-input") {
    return { tone: "next", label: "Waiting", text: "The program needs a number to read." };
  }
  if (fault) return { tone: "bad", label: "Fault", text: <Prose text={fault.message} /> };
  if (!next) {
    const value = result === null ? "" : ` with the result ${result}`;
    const leaked = heap.management === "counted" && heap.live > 0;
    const leaks = leaked ? `, and leaked ${counted(heap.live, "object")}` : "";
    const text = `The program ended after ${counted(step, "step")}${value}${leaks}.`;
    return { tone: "good", label: "Finished", text };
  }
  const label = { breakpoint: "Breakpoint", watchpoint: "Watched word" }[stop as string];
  const text =
    bySource && sourceStep ? (
      <Prose text={sourceStep} />
    ) : (
      <>
        <code class="instruction">{next.text}</code> <Prose text={next.explanation} />
      </>
    );
  return { tone: label ? "warning" : "next", label: label ?? "Next", text };
}
