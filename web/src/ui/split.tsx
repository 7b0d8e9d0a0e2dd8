import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { classes } from "./format.js";

interface Props {
  label: string;
  direction: "across" | "down";
  /** The percentage that the first part starts with. */
  share: number;
  first: ComponentChildren;
  second: ComponentChildren;
  class?: string;
}

const limits = { min: 12, max: 88 };
const keySteps: Record<string, number> = {
  ArrowLeft: -3,
  ArrowUp: -3,
  ArrowRight: 3,
  ArrowDown: 3,
};

/** Two parts with a handle between them. If one is missing, the other takes all the room. */
export function Split({ label, direction, first, second, ...props }: Props) {
  const chosen = useSignal<number | null>(null);
  if (!first || !second) return <>{first || second}</>;

  const share = chosen.value ?? props.share;
  const resize = (percent: number) => {
    chosen.value = Math.max(limits.min, Math.min(limits.max, percent));
  };
  const drag = (handle: HTMLElement, { pointerId, clientX, clientY }: PointerEvent) => {
    const box = handle.parentElement?.getBoundingClientRect();
    if (!box || !handle.hasPointerCapture(pointerId)) return;
    const across = direction === "across";
    resize(100 * (across ? (clientX - box.left) / box.width : (clientY - box.top) / box.height));
  };
  return (
    <div
      class={classes("split", direction, props.class)}
      style={{
        "--usual-share": `${props.share}%`,
        "--chosen-share": chosen.value && `${chosen.value}%`,
      }}
    >
      {first}
      <hr
        class="handle"
        tabIndex={0}
        aria-label={label}
        aria-orientation={direction === "across" ? "vertical" : "horizontal"}
        aria-valuenow={Math.round(share)}
        aria-valuemin={limits.min}
        aria-valuemax={limits.max}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => drag(event.currentTarget, event)}
        onDblClick={() => resize(props.share)}
        onKeyDown={(event) => {
          const step = keySteps[event.key];
          if (step === undefined) return;
          event.preventDefault();
          resize(share + step);
        }}
      />
      {second}
    </div>
  );
}
