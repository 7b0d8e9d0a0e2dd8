/**
 * The shapes of every box: a frame, an object, a table or a node of a syntax tree. They are plain
 * SVG, coloured by boxes.css, so that the screen, an export and a print show the same drawing.
 */

import { headerHeight, wordHeight } from "../geometry/metrics.js";
import type { Size } from "../geometry/placement.js";
import { drawText, type Run, widthOfRuns } from "./text.js";

export const padding = 7;
/** From the top of a title or a row to the baseline of its text. */
export const baseline = { title: 17, row: 15 };
const corner = 6;

export const moveTo = ({ x, y }: { x: number; y: number }) => `translate(${x} ${y})`;

/** The outline, the title's background, and a line above each row. */
export function drawOutline({ width, height }: Size, rowTops: readonly number[]) {
  const arc = (dx: number, dy: number) => `a${corner} ${corner} 0 0 1 ${dx} ${dy}`;
  const top = `${arc(corner, -corner)}H${width - corner}${arc(corner, corner)}`;
  return (
    <>
      <rect
        class={rowTops.length > 0 ? "body" : "body bare"}
        x={-0.5}
        y={-0.5}
        width={width + 1}
        height={height + 1}
        rx={corner}
      />
      {rowTops.length > 0 && (
        <>
          <path class="title-bar" d={`M0 ${headerHeight}V${corner}${top}V${headerHeight}Z`} />
          <path class="rules" d={rowTops.map((y) => `M0 ${y + 0.5}h${width}`).join("")} />
        </>
      )}
    </>
  );
}

export const evenRows = (count: number) =>
  Array.from({ length: count }, (_, index) => headerHeight + index * wordHeight);

/** It takes the clicks on a row, and shows the row's highlight. */
export const drawRowArea = (x: number, y: number, width: number, height = wordHeight) => (
  <rect class="area" x={x + 1} y={y + 1.5} width={width - 2} height={height - 2} rx={4} />
);

/** Text at both ends of a line. When they do not fit, each keeps about half of the room. */
export function drawEnds(from: number, to: number, y: number, left: Run[], right: Run[]) {
  const room = to - from - 3;
  const leftNeeds = widthOfRuns(left.filter(([text]) => text).slice(0, 1));
  const rightRoom = Math.min(widthOfRuns(right), Math.max(room - leftNeeds, 0.55 * room));
  return (
    <>
      {drawText({ x: from, y, room: room - rightRoom }, ...left)}{" "}
      {drawText({ x: to, y, anchor: "end", room: rightRoom }, ...right)}
    </>
  );
}

/** A row that stands for those that are left out. */
export const drawOmitted = (width: number, top: number, text: string) =>
  drawText({ x: width / 2, y: top + baseline.row, anchor: "middle" }, [`… ${text}`, "aside"]);

export const pillWidth = (run: Run) => widthOfRuns([run]) + 7;

/** A short text on a rounded background. `y` is its top. */
export function drawPill(name: string, x: number, y: number, run: Run, room = Infinity) {
  const width = Math.min(pillWidth(run), room);
  return (
    <g class={`pill ${name}`}>
      <rect x={x + 0.5} y={y + 0.5} width={width - 1} height={14} rx={4} />
      {drawText({ x: x + width / 2, y: y + 11, anchor: "middle", room: room - 7 }, run)}
    </g>
  );
}

export const namedGroup = (name: string) => ({ role: "group" as const, "aria-label": name });

/** SVG shows no tooltip for this attribute. The pane does: see `WordList`. */
export const hint = (title: string) => ({ title, role: "none" as const });
