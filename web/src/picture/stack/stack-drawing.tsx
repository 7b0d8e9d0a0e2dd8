import type { DisplayedState } from "../../state/displayed-state.js";
import { Arrow } from "../drawing/arrow.js";
import type { WordMark } from "../word.js";
import { FrameBox, type FrameLook } from "./frame-box.js";
import type { FrameLayout, StackLayout } from "./stack-layout.js";

/** The frames and their links, for the screen and for an export. */
export function drawStack(
  stack: StackLayout,
  { snapshot, hasRunningFrame, blank }: DisplayedState,
  marks: ReadonlyMap<number, WordMark[]>,
) {
  const { registers, frames } = snapshot;
  const { margins, width, addressWidth, full } = stack;
  const lookOf = (layout: FrameLayout): FrameLook => {
    const { frame, rows } = layout;
    const inside = (at: number) =>
      at === frame.address || frame.words.some(({ address }) => address === at) ? at : null;
    return {
      layout,
      left: margins.left,
      width: Math.max(0, width - margins.left - margins.right),
      addressWidth,
      full,
      running: hasRunningFrame && frame === frames[0],
      registers: { fp: inside(registers.fp), sp: inside(registers.sp) },
      marks: rows.map((row) => (typeof row === "number" ? undefined : marks.get(row.address))),
      blank,
    };
  };
  return (
    <>
      {stack.frames.map((layout, depth) => (
        <FrameBox key={depth} look={lookOf(layout)} />
      ))}
      {stack.links.map(({ kind, address, points }) => (
        <Arrow
          key={`link ${address}`}
          kind={kind}
          points={points}
          emphasis={marks.get(address)?.includes("selected") ? "strong" : "plain"}
        />
      ))}
    </>
  );
}
