import { parseWholeNumber } from "../program/program.js";
import type { View } from "../state/machine.js";
import { useStore } from "../state/store.js";
import { formatNumber } from "../ui/format.js";
import { NumberField } from "../ui/number-field.js";

/** Marks closer than one part in this many are drawn as one. */
const resolution = 250;

function Marks({ kind, at, steps }: { kind: string; at: number[]; steps: number }) {
  const places = new Set(at.map((step) => Math.round((step / steps) * resolution)));
  return (
    <>
      {[...places].map((place) => (
        <i key={place} class={`mark ${kind}`} style={{ left: `${(100 * place) / resolution}%` }} />
      ))}
    </>
  );
}

const totalOf = (view: View | null) =>
  `${formatNumber(view?.timeline.steps ?? 0)}${view?.timeline.complete === false ? "+" : ""}`;

export function Timeline() {
  return (
    <div class="timeline">
      <Track />
      <StepCount />
    </div>
  );
}

function Track() {
  const { paced, runControls } = useStore();
  const view = paced.controls.value;
  const timeline = view?.timeline;
  const [step, steps] = [view?.snapshot.step ?? 0, timeline?.steps ?? 0];
  return (
    <div
      class="track"
      title="Drag to go to any step. A line above marks output. A diamond below marks a collection."
    >
      <div class="marks" aria-hidden="true">
        <Marks kind="output-mark" at={timeline?.output ?? []} steps={steps} />
        <Marks kind="collection-mark" at={timeline?.collections ?? []} steps={steps} />
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`step ${formatNumber(step)} of ${totalOf(view)}`}
        min={0}
        max={steps}
        value={step}
        style={{
          "--progress": steps === 0 ? 0 : step / steps,
        }}
        onInput={(event) => runControls.seek(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

function StepCount() {
  const { machine, runControls } = useStore();
  const step = machine.step.value;
  const total = totalOf(machine.view.value);
  return (
    <span class="step-count">
      step
      <NumberField
        label="Current step"
        characters={total.length}
        value={step}
        onCommit={(text) =>
          runControls.seek(parseWholeNumber(text, 0, Number.MAX_SAFE_INTEGER) ?? step)
        }
      />
      of {total}
    </span>
  );
}
