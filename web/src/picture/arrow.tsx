import { classes } from "../ui/format.js";
import { useDrawing } from "../ui/use-drawing.js";
import { arrowHead, type Point, roundedPath } from "./geometry/path.js";

export type Emphasis = "faint" | "plain" | "strong";

interface Props {
  kind: "reference" | "table" | "control" | "access";
  points: readonly Point[];
  /** An arrow from the stack to the heap is drawn in two parts, each with one of its ends. */
  tail?: boolean;
  head?: boolean;
  emphasis?: Emphasis;
}

export function Arrow({ kind, points, tail = true, head = true, emphasis = "plain" }: Props) {
  const draw = () => {
    // A line through the middles of pixels is sharp, and no darker where several merge.
    const corners = points.map(([x, y]): Point => [Math.round(x) + 0.5, Math.round(y) + 0.5]);
    const [start] = corners;
    return (
      <g class={classes("arrow", `${kind}-arrow`, emphasis)}>
        {/* Drawn from the head, so that the dashes of arrows that merge fall together. */}
        <path class="shaft" d={roundedPath(corners.toReversed())} />
        {head && <path class="head" d={arrowHead(corners)} />}
        {tail && start && <circle cx={start[0]} cy={start[1]} r={2.5} />}
      </g>
    );
  };
  return useDrawing(draw, [kind, points, tail, head, emphasis]);
}
