import type { Frame, StackWord } from "fool-toolchain";
import { headerHeight, wordHeight } from "../picture/geometry/metrics.js";
import { textWidth } from "../picture/geometry/text.js";
import { type FrameLayout, layOutStack } from "../picture/stack/stack-layout.js";
import { labelsOf, preparingText, type WordLabels } from "../picture/stack/word-labels.js";
import { counted } from "../ui/format.js";
import { arrow, inks, mono, outline, rule, tones, value } from "./ink.js";

const padding = 7;
const roomyPane = 400;

interface Columns {
  left: number;
  offset: number;
  label: number;
  right: number;
}

const labelText = ({ name, type, role, half }: WordLabels) => `${name}: ${type}  ${role} ${half}`;

/** The frames, as wide as their text needs. */
export function drawStack(frames: readonly Frame[], view: "simple" | "full", blank: boolean) {
  const stack = layOutStack(frames, view, roomyPane);
  const full = view === "full";
  const labels = stack.frames.flatMap(({ frame, rows }) =>
    rows.flatMap((row) => (typeof row === "number" ? [] : labelsOf(row, frame, full))),
  );
  const widest = (of: (labels: WordLabels) => number) => Math.max(0, ...labels.map(of));
  const column = (part: "address" | "offset") =>
    full ? widest((row) => textWidth(row[part], "address")) + padding : 0;
  const titles = stack.frames.map(({ frame, preparing }) =>
    preparing === null
      ? textWidth(`${frame.name} line 0000`, "name")
      : textWidth(preparingText(preparing), "aside") + textWidth(` ${preparing}`, "value"),
  );
  const { left } = stack.margins;
  const offset = left + padding + column("address");
  const label = offset + column("offset");
  const texts = widest(
    (row) => textWidth(labelText(row), "name") + textWidth(row.value.padEnd(4), "value"),
  );
  const right =
    Math.max(label + texts + padding, left + padding + Math.max(0, ...titles)) + padding;

  const columns = { left, offset, label, right };
  const shapes = (
    <>
      {stack.frames.map((layout) =>
        drawFrame(layout, columns, { full, blank, running: layout.frame === frames[0] }),
      )}
      {stack.links.map(({ kind, points }) => arrow(kind, points))}
    </>
  );
  return { shapes, left, width: right, height: stack.height, words: stack.words };
}

interface Style {
  full: boolean;
  blank: boolean;
  running: boolean;
}

function drawFrame(
  { frame, preparing, top, height, rows }: FrameLayout,
  at: Columns,
  style: Style,
) {
  const box = { x: at.left, y: top, width: at.right - at.left, height };
  const tone = preparing !== null ? tones.preparing : style.running ? tones.running : tones.plain;
  const [x, y] = [at.left + padding, top + 17];
  return (
    <g>
      {outline(box, tone)}
      {preparing === null ? (
        <>
          <text x={x} y={y} font-weight="bold">
            {frame.name}
          </text>
          {frame.range && (
            <text x={at.right - padding} y={y} text-anchor="end" font-size={10.5} fill={inks.muted}>
              line {frame.range.line}
            </text>
          )}
        </>
      ) : (
        <text x={x} y={y} font-size={10.5} fill={inks.accent}>
          {preparingText(preparing)}{" "}
          <tspan font-family={mono} font-size={11} fill={inks.text}>
            {preparing}
          </tspan>
        </text>
      )}
      {rows.map((row, index) => {
        const rowTop = top + headerHeight + index * wordHeight;
        return (
          <>
            {rule(box.x, rowTop, box.width)}
            {typeof row === "number" ? (
              <text x={at.label} y={rowTop + 15} fill={inks.muted}>
                … {counted(row, "more word")}
              </text>
            ) : (
              drawWord(row, frame, rowTop + 15, at, style)
            )}
          </>
        );
      })}
    </g>
  );
}

function drawWord(word: StackWord, frame: Frame, y: number, at: Columns, { full, blank }: Style) {
  const labels = labelsOf(word, frame, full);
  const roleInk = word.role === "access-link" ? inks.access : inks.muted;
  return (
    <>
      {full && (
        <g font-family={mono} font-size={10.5}>
          <text x={at.left + padding} y={y} fill={inks.muted}>
            {labels.address}
          </text>
          <text x={at.offset} y={y} fill={inks.accent}>
            {labels.offset}
          </text>
        </g>
      )}
      <text x={at.label} y={y}>
        <tspan font-weight="bold">{labels.name}</tspan>
        <tspan fill={inks.muted}>{labels.type && `: ${labels.type}`}</tspan>
        <tspan font-size={10.5} fill={roleInk} dx={labels.name ? 6 : 0}>
          {`${labels.role} ${labels.half}`.trim()}
        </tspan>
      </text>
      {value(
        at.right - padding,
        y,
        blank ? null : labels.value,
        word.kind === "object" ? inks.heap : inks.text,
      )}
    </>
  );
}
