import type { Word } from "fool-toolchain";
import type { ObjectState } from "../../state/displayed-state.js";
import { classes, counted, formatNumber } from "../../ui/format.js";
import {
  baseline,
  drawEnds,
  drawOmitted,
  drawOutline,
  drawPill,
  drawRowArea,
  hint,
  moveTo,
  namedGroup,
  padding,
  pillWidth,
} from "../drawing/box.js";
import { drawBlank, drawText, type Run } from "../drawing/text.js";
import { useDrawing } from "../drawing/use-drawing.js";
import { cellHeight } from "../geometry/metrics.js";
import type { Box } from "../geometry/placement.js";
import { describeWord, drawWatchMark, type WordMark, wordAttributes } from "../word.js";
import { cellsPerRow, type ObjectItem, type ObjectRow, shortValue } from "./heap-items.js";

const taggedStates: ObjectState[] = ["garbage", "leaked", "marked", "swept"];
/** The tag hangs over the corner, because arrows come in at the middle of the top. */
const tagOverhang = 10;

const headerHints = {
  table: "The dispatch table of its class",
  length: "Every index is checked against this length",
};

/** All that decides how an object is drawn, as plain data. */
export interface ObjectLook {
  item: ObjectItem;
  width: number;
  state: ObjectState;
  isNew: boolean;
  pointed: boolean;
  countChange: number;
  /** One for each of its words. */
  marks: (WordMark[] | undefined)[];
  blank: boolean;
}

export interface PlacedObject {
  look: ObjectLook;
  box: Box;
}

/** When a list shifts, its boxes move and their contents are left alone. */
export function ObjectBox({ look, box }: PlacedObject) {
  const { item, state, isNew, pointed } = look;
  const { type, address } = item.object;
  const contents = useDrawing(() => drawContents(look), look);
  return (
    <g
      class={classes("box object", state, isNew && "new", pointed && "pointed")}
      {...namedGroup(`${type}@${address}`)}
      data-object={address}
      data-box={item.key}
      transform={moveTo(box)}
    >
      {contents}
    </g>
  );
}

function drawContents(look: ObjectLook) {
  const { item, width, state } = look;
  const { type, size, start, address, count } = item.object;
  const countWidth = count === null ? 0 : widthOfCount(count, look.countChange);
  const place = { x: padding, y: baseline.title, room: width - padding - 3 - countWidth };
  const tag: Run = [state, "tag"];
  return (
    <>
      {drawOutline({ width, height: item.height }, item.rowTops)}
      <g class="box-title" {...hint(`${type}, ${counted(size, "word")} from address ${start}`)}>
        {drawText(place, [type, "name"], [`@${address}`, "at"])}{" "}
        {count !== null && drawCount(count, width - 4 - countWidth, look)}
      </g>
      {item.rows.map((row, index) => drawRow(row, item.rowTops[index] ?? 0, look))}
      {taggedStates.includes(state) &&
        drawPill("state", width + tagOverhang - pillWidth(tag), -11, tag)}
    </>
  );
}

const trendWidth = 6;

const widthOfCount = (count: number, change: number) =>
  Math.max(17, pillWidth([`${count}`, "number"])) + (change === 0 ? 0 : trendWidth);

function drawCount(count: number, x: number, { countChange, blank }: ObjectLook) {
  const width = widthOfCount(count, countChange);
  const middle = x + widthOfCount(count, 0) / 2;
  const rise = 2.5 * Math.sign(countChange);
  return (
    <g class={classes("count", rise !== 0 && "changed")} {...hint(counted(count, "reference"))}>
      <rect x={x} y={4.5} width={width} height={16} rx={8} />
      {!blank && drawText({ x: middle, y: 16.5, anchor: "middle" }, [`${count}`, "number"])}
      {rise !== 0 && <path d={`M${x + width - 10} ${12.5 + rise}h6l-3 ${-2 * rise}Z`} />}
    </g>
  );
}

function drawRow(row: ObjectRow, top: number, look: ObjectLook) {
  const { width, item } = look;
  const marksOf = (word: Word) => look.marks[item.object.words.indexOf(word)];
  const y = top + baseline.row;
  const ends = (label: Run, value: Run) => drawEnds(padding, width - padding, y, [label], [value]);
  switch (row.kind) {
    case "omitted":
      return drawOmitted(width, top, `${formatNumber(row.count)} more`);
    case "header":
      return (
        <g class="word header-word" {...hint(headerHints[row.name])}>
          {ends([row.name, "label"], [row.text, "label"])}
        </g>
      );
    case "question":
      return (
        <g class="word">
          {drawText({ x: padding, y }, [row.name, "label"])}
          {drawBlank(width - padding - row.room, y, row.room)}
        </g>
      );
    case "word":
      return (
        <g {...hint(describeWord(row.word))} {...wordAttributes(row.word, marksOf(row.word))}>
          {drawRowArea(0, top, width)}
          {drawWatchMark(marksOf(row.word), 0, top)}
          {ends([row.word.name, "label"], [shortValue(row.word), "value"])}
        </g>
      );
    case "cells":
      return row.words.map((word, index) => {
        const room = width / cellsPerRow;
        const place = { x: (index + 0.5) * room, anchor: "middle", room } as const;
        return (
          <g {...hint(describeWord(word))} {...wordAttributes(word, marksOf(word))}>
            {index > 0 && <path class="rules" d={`M${index * room} ${top}v${cellHeight}`} />}
            {drawRowArea(index * room, top, room, cellHeight)}
            {drawWatchMark(marksOf(word), index * room, top)}
            {drawText({ ...place, y: top + 12 }, [word.name, "index"])}{" "}
            {drawText({ ...place, y: top + 26 }, [word.text, "number"])}
          </g>
        );
      });
  }
}
