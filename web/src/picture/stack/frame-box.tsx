import type { StackWord } from "fool-toolchain";
import { classes, counted } from "../../ui/format.js";
import {
  baseline,
  drawEnds,
  drawOmitted,
  drawOutline,
  drawPill,
  drawRowArea,
  evenRows,
  hint,
  moveTo,
  namedGroup,
  padding,
  pillWidth,
} from "../drawing/box.js";
import { blankWidth, drawBlank, drawText, type Run, widthOfRuns } from "../drawing/text.js";
import { useDrawing } from "../drawing/use-drawing.js";
import { describeWord, drawWatchMark, type WordMark, wordAttributes } from "../word.js";
import type { FrameLayout } from "./stack-layout.js";
import { isResult, labelsOf, offsetOf, preparingText } from "./word-labels.js";

/** All that decides how a frame is drawn, as plain data. */
export interface FrameLook {
  layout: FrameLayout;
  left: number;
  width: number;
  /** Of the column of addresses; 0 if there is no room for it. */
  addressWidth: number;
  full: boolean;
  running: boolean;
  /** The registers that point into it. */
  registers: { fp: number | null; sp: number | null };
  /** One for each of its rows. */
  marks: (WordMark[] | undefined)[];
  blank: boolean;
}

const offsetWidth = 27;
const markerWidth = () => pillWidth(["fp", "number"]) + 4;
const marker = (name: string, x: number, top: number) =>
  drawPill(`marker ${name}`, x, top + 3, [name, "number"]);

export function FrameBox({ look }: { look: FrameLook }) {
  return useDrawing(() => drawFrame(look), look);
}

function drawFrame(look: FrameLook) {
  const { left, width, running } = look;
  const { frame, preparing, top, height, rows } = look.layout;
  const tops = evenRows(rows.length);
  return (
    <g
      class={classes("box frame", preparing === null ? running && "running" : "preparing")}
      {...(preparing === null && namedGroup(frame.name))}
      transform={moveTo({ x: left, y: top })}
    >
      {drawOutline({ width, height }, tops)}
      {drawTitle(look)}
      {rows.map((row, index) =>
        typeof row === "number" ? (
          drawOmitted(width, tops[index] ?? 0, counted(row, "more word"))
        ) : (
          <WordRow key={row.address} {...rowOf(row, look, index)} top={tops[index] ?? 0} />
        ),
      )}
    </g>
  );
}

function titleOf({ frame, preparing }: FrameLayout): [left: Run[], right: Run[]] {
  if (preparing !== null) return [[[preparingText(preparing), "aside"]], [[preparing, "value"]]];
  return [[[frame.name, "name"]], [[frame.range ? `line ${frame.range.line}` : "", "aside"]]];
}

function drawTitle({ layout, width, full, registers }: FrameLook) {
  const { frame, preparing } = layout;
  const [left, right] = titleOf(layout);
  const hasFp =
    full &&
    preparing === null &&
    registers.fp === frame.address &&
    !frame.words.some(({ address }) => address === frame.address);
  const end = width - padding - (hasFp ? markerWidth() : 0);
  const about =
    preparing === null
      ? { "data-frame": frame.address }
      : hint(`${frame.name} is ${preparingText(preparing)} ${preparing}`);
  return (
    <g class="box-title" {...about}>
      {drawRowArea(0, 2, width)}
      {drawEnds(padding, end, baseline.title, left, right)} {hasFp && marker("fp", end + 4, 2)}
    </g>
  );
}

/** The texts of one row, from left to right. */
function runsOf(word: StackWord, full: boolean) {
  const { address, name, type, role, half, value } = labelsOf(word, full);
  // Where room is short, the first word of "control link" or "return address" stands for it.
  const [, start = role, rest = ""] = (!name && /^(\w+)( link| address)$/.exec(role)) || [];
  const label: Run[] = [
    [name, "name"],
    [type && `: ${type}`, "type"],
    [name && role ? ` ${role}` : start, "role"],
    [rest, "role"],
  ];
  const returned = role === "returned" || isResult(word);
  return { address, label, half, value, returned };
}

function rowOf(word: StackWord, look: FrameLook, index: number) {
  const { width, addressWidth, full, registers, blank } = look;
  const marks = look.marks[index];
  const pointers = (["fp", "sp"] as const).filter(
    (name) => full && registers[name] === word.address,
  );
  const offset = offsetOf(word, look.layout.frame);
  return { word, offset, pointers, marks, width, addressWidth, full, blank };
}

type RowProps = ReturnType<typeof rowOf> & { top: number };

function WordRow(props: RowProps) {
  return useDrawing(() => drawWord(props), props);
}

function drawWord(row: RowProps) {
  const { word, offset, marks, top, width, addressWidth, full, blank } = row;
  const { address, label, half, returned, ...runs } = runsOf(word, full);
  const y = top + baseline.row;
  const offsetLeft = padding + addressWidth;
  const labelLeft = offsetLeft + (full && offset ? offsetWidth : 0);
  const fpIsOffset = offset === "fp" && row.pointers.includes("fp");
  const markers = row.pointers.filter((name) => name !== "fp" || !fpIsOffset);
  const note: Run = [marks?.includes("root") ? "root" : half, "aside"];
  const value: Run = [blank ? "" : runs.value, "value"];

  // The value keeps its room before the label's type and role do, but not before its name.
  const room =
    width -
    padding -
    labelLeft -
    markers.length * markerWidth() -
    (note[0] ? widthOfRuns([note]) + 4 : 0);
  const nameWidth = widthOfRuns(label.filter(([text]) => text).slice(0, 1));
  const valueRoom = blank
    ? blankWidth
    : Math.min(widthOfRuns([value]), Math.max(room - nameWidth - 3, 0.55 * room));
  const valueLeft = width - padding - valueRoom;
  const markersLeft = labelLeft + room - valueRoom;
  return (
    <g
      data-role={word.role}
      data-returned={returned || undefined}
      {...hint(`${word.role.replace("-", " ")}: ${describeWord(word)}`)}
      {...wordAttributes(word, marks)}
    >
      {drawRowArea(0, top, width)}
      {drawWatchMark(marks, 0, top)}
      {full && (
        <text x={padding} y={y} class={classes("address", addressWidth === 0 && "unseen")}>
          {address}
        </text>
      )}{" "}
      {fpIsOffset
        ? marker("fp", offsetLeft, top)
        : full && drawText({ x: offsetLeft + 10, y, anchor: "middle" }, [offset, "offset"])}{" "}
      {drawText({ x: labelLeft, y, room: room - valueRoom - 3 }, ...label)}{" "}
      {markers.map((name, index) => marker(name, markersLeft + index * markerWidth(), top))}{" "}
      {drawText({ x: valueLeft - 4, y, anchor: "end" }, note)}
      {note[0] && " "}
      {blank
        ? drawBlank(valueLeft, y)
        : drawText({ x: width - padding, y, anchor: "end", room: valueRoom }, value)}
    </g>
  );
}

/** The width in which none of its text is cut, without the column of addresses. */
export function widthToFit(layout: FrameLayout, full: boolean, blank: boolean): number {
  const rows = layout.rows.map((word) => {
    if (typeof word === "number") return 0;
    const { label, value } = runsOf(word, full);
    const valueWidth = blank ? blankWidth : widthOfRuns([[value, "value"]]);
    const columns = full ? offsetWidth + markerWidth() : 0;
    return columns + widthOfRuns([...label, ["frame ", "aside"]]) + valueWidth;
  });
  return Math.max(widthOfRuns(titleOf(layout).flat()) + markerWidth(), ...rows) + 3 * padding;
}
