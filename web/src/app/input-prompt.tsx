import { useComputed, useSignal } from "@preact/signals";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { parseInput, withInput } from "../program/input.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";

/** The command that goes on after the answer. A reader who only looks at this step stays there. */
type Continuation = "run" | "play" | "step" | "stay";

/** Asks beside the buttons, which are always shown, when the program has no input left to read. */
export function InputPrompt() {
  const store = useStore();
  const { machine, workspace, panes, runControls } = store;
  // When the view changes, the command that led to it is still active.
  const goOn = useComputed<Continuation | null>(() => {
    const view = machine.view.value;
    if (view?.snapshot.fault?.code !== "no-input" || machine.stale.value) return null;
    const activity = runControls.activity.peek();
    if (activity !== "idle") return activity === "playing" ? "play" : "run";
    return view.leapt ? "stay" : "step";
  });
  const given = useComputed(() => {
    const { input } = workspace.program.value;
    const unseen = !panes.value.includes("output") && input !== workspace.original.value.input;
    return unseen ? input : null;
  });
  if (goOn.value) return <Question key={machine.step.peek()} goOn={goOn.value} />;
  if (given.value === null) return null;
  const forget = () => store.configure({ input: workspace.original.value.input });
  return (
    <p class="input-given">
      <span>
        The input is <code>{given}</code>.
      </span>
      <Button label="Start again with other input" class="small" onClick={forget} />
    </p>
  );
}

function Question({ goOn }: { goOn: Continuation }) {
  const { machine, workspace, runControls } = useStore();
  const field = useRef<HTMLInputElement>(null);
  const focusBefore = useRef<Element | null>(null);
  const problem = useSignal("");
  const id = useId();
  useLayoutEffect(() => {
    const root = field.current?.getRootNode() as Document | ShadowRoot | undefined;
    const active = root?.activeElement ?? null;
    if (goOn === "stay" || active === field.current) return;
    focusBefore.current = active;
    field.current?.focus();
  }, [machine.view.value]);

  const answer = async () => {
    const typed = field.current?.value.trim() ?? "";
    const { values, invalid } = parseInput(typed);
    if (invalid !== null || values.length === 0) {
      problem.value = "Type a whole number between -2147483648 and 2147483647.";
      return;
    }
    const home = focusBefore.current ?? field.current?.closest(".stage");
    (home as HTMLElement | null)?.focus({ preventScroll: true });
    // A run is replayed from its input, so the program starts again and comes back to this step.
    // Run and Play go on from the step before, so that a breakpoint on the `read` still stops them.
    const step = Math.max(0, machine.step.value - Number(goOn === "run" || goOn === "play"));
    workspace.edit({ input: withInput(workspace.program.value.input, typed) });
    await runControls.load({ kind: "seek", step });
    if (goOn !== "stay" && machine.step.value === step) runControls[goOn]();
  };
  return (
    <div class="input-prompt">
      <label for={id}>Next input</label>
      <input
        id={id}
        ref={field}
        autocomplete="off"
        enterKeyHint="go"
        aria-invalid={problem.value !== ""}
        aria-describedby={`${id}-problem`}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          // Otherwise the key would also reach what gets the focus back.
          event.preventDefault();
          answer();
        }}
      />
      <Button label="Continue" class="primary" onClick={answer} />
      <span id={`${id}-problem`} aria-live="polite">
        {problem}
      </span>
    </div>
  );
}
