import { useComputed } from "@preact/signals";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { parseInput } from "../program/input.js";
import { useStore } from "../state/store.js";
import { counted } from "../ui/format.js";
import { Pane, Placeholder } from "../ui/pane.js";
import { Prose } from "../ui/prose.js";

export function OutputPane() {
  return (
    <Pane name="Output">
      <Printed />
      <Input />
    </Pane>
  );
}

function Printed() {
  const { paced, diagnostics } = useStore();
  const scroller = useRef<HTMLDivElement>(null);
  const snapshot = paced.controls.value?.snapshot;
  useLayoutEffect(() => {
    scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [snapshot?.outputCount, snapshot?.status]);

  if (!snapshot) {
    const broken = diagnostics.value.some(({ severity }) => severity === "error");
    return <Placeholder>{broken ? "The program has errors." : "Nothing printed yet."}</Placeholder>;
  }
  const { output, outputCount, result, fault, status } = snapshot;
  const showResult = result !== null && result !== output.at(-1);
  if (outputCount === 0 && !showResult && !fault) {
    return <Placeholder>Nothing printed{status === "running" && " yet"}.</Placeholder>;
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div class="printed" ref={scroller} tabIndex={0}>
      {outputCount > output.length && (
        <p class="aside">{counted(outputCount - output.length, "earlier line")} not shown</p>
      )}
      <pre>{output.join("\n")}</pre>
      {showResult && <p class="aside">Result: {result}</p>}
      {fault && (
        <p class="fault">
          <Prose text={fault.message} />
        </p>
      )}
    </div>
  );
}

/** It appears when the program reads. */
function Input() {
  const { workspace, machine } = useStore();
  const reads = useComputed(
    () =>
      /\bread\s*\(/.test(workspace.source.value) ||
      machine.loaded.value?.listing.items.some(({ text }) => text === "read"),
  ).value;
  const used = useComputed(() => machine.view.value?.snapshot.inputUsed ?? 0).value;
  const id = useId();
  const { input } = workspace.program.value;
  if (!reads && !input) return null;

  const { values, invalid } = parseInput(input);
  return (
    <div class="input">
      <label for={id}>Input</label>
      <small id={`${id}-state`} class={invalid ? "fault" : undefined}>
        {invalid
          ? `“${invalid.slice(0, 12)}” is not a 32-bit integer`
          : `${Math.min(used, values.length)} of ${values.length} read`}
      </small>
      <textarea
        id={id}
        rows={1}
        value={input}
        placeholder="3 1 4"
        spellcheck={false}
        aria-invalid={invalid !== null}
        aria-describedby={`${id}-state`}
        onInput={(event) => workspace.edit({ input: event.currentTarget.value })}
      />
    </div>
  );
}
