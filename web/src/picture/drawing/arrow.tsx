import { classes } from "../../ui/format.js";
import { arrowHead, type Point, roundedPath } from "../geometry/path.js";
import { useDrawing } from "./use-drawing.js";

export type Emphasis = "faint" | "plain" | "strong";

export interface ArrowProps {
  /** A "root" is a reference from the stack. */
  kind: "reference" | "root" | "back" | "table" | "control" | "access";
  points: readonly Point[];
  /** An arrow from the stack to the heap is drawn in two parts, each with one of its ends. */
  tail?: boolean;
  head?: boolean;
  emphasis?: Emphasis;
}

export function arrowPaths(points: readonly Point[]) {
  // A line through the middles of pixels is sharp, and no darker where several merge.
  const corners = points.map(([x, y]): Point => [Math.round(x) + 0.5, Math.round(y) + 0.5]);
  // It is drawn from the head, so that the dashes of arrows that merge fall together.
  return { shaft: roundedPath(corners.toReversed()), head: arrowHead(corners), start: corners[0] };
}

export function Arrow({ kind, points, tail = true, head = true, emphasis = "plain" }: ArrowProps) {
  const draw = () => {
    const { start, ...paths } = arrowPaths(points);
    return (
      <g
        class={classes("arrow", `${kind}-arrow`, kind === "root" && "reference-arrow", emphasis)}
        data-way={`${points}`}
      >
        <path class="shaft" d={paths.shaft} />
        {head && <path class="head" d={paths.head} />}
        {tail && start && <circle cx={start[0]} cy={start[1]} r={2.5} />}
      </g>
    );
  };
  return useDrawing(draw, [kind, points, tail, head, emphasis]);
}
