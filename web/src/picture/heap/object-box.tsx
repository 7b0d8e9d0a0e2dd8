import type { Word } from "fool-toolchain";
import type { JSX } from "preact";
import type { ObjectState } from "../../state/still.js";
import { classes, counted, formatNumber } from "../../ui/format.js";
import { useDrawing } from "../../ui/use-drawing.js";
import type { PlacedBox } from "../geometry/grid.js";
import { widthAtMost } from "../geometry/text.js";
import { describeWord, type WordMark, wordAttributes } from "../word.js";
import type { ObjectItem, ObjectRow } from "./heap-items.js";

const stateTags: Partial<Record<ObjectState, string>> = {
  garbage: "garbage",
  leaked: "leaked",
  marked: "✓ marked",
  swept: "✕ swept",
};

const headerHints = {
  table: "The dispatch table of its class",
  length: "Every index is checked against this",
};

/** The room that padding, gaps and marks take from the text, in pixels. */
const rowTrimmings = 34;
const titleTrimmings = 10;
const badgeTrimmings = 20;

export const boxStyle = ({ x, y, width, height }: PlacedBox) => ({
  left: `${x}px`,
  top: `${y}px`,
  width: `${width}px`,
  height: `${height}px`,
});

/** All that decides how an object is drawn, as plain data. */
export interface ObjectLook {
  item: ObjectItem;
  box: PlacedBox;
  state: ObjectState;
  isNew: boolean;
  pointed: boolean;
  countChange: number;
  /** One for each of its words. */
  marks: (WordMark[] | undefined)[];
}

export function ObjectBox({ look, bandTop }: { look: ObjectLook; bandTop: number }) {
  return useDrawing(() => drawObject(look, bandTop), [look, bandTop]);
}

function drawObject(look: ObjectLook, bandTop: number) {
  const { box, state, countChange } = look;
  const { object, rows } = look.item;
  const { address, type, count, words, size, start } = object;
  const wordElement = (word: Word) => (
    <div
      key={word.address}
      {...wordAttributes(word, look.marks[words.indexOf(word)])}
      title={describeWord(word)}
    >
      <span class="label">{word.name}</span> <span class="value">{shortValue(word)}</span>
    </div>
  );
  return (
    // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but no fieldsets
    <div
      class={classes(
        "box object",
        state,
        look.isNew && "new",
        look.pointed && "pointed",
        mayOverflow(look) && "crowded",
      )}
      role="group"
      aria-label={`${type}@${address}`}
      data-object={address}
      style={boxStyle({ ...box, y: box.y - bandTop })}
    >
      <div class="box-title" title={`${type}, ${counted(size, "word")} from address ${start}`}>
        <span class="name">{type}</span>
        <span class="at">@{address}</span>{" "}
        {count !== null && (
          <span
            class={classes("count", countChange !== 0 && "changed")}
            title={counted(count, "reference")}
            data-trend={["▼", "", "▲"][Math.sign(countChange) + 1]}
          >
            {count}
          </span>
        )}
      </div>
      {rows.map((row) => rowElement(row, wordElement))}
      {stateTags[state] && <span class="tag">{stateTags[state]}</span>}
    </div>
  );
}

/** The arrow already tells the class of what a field refers to. */
const shortValue = ({ kind, raw, text }: Word) => (kind === "object" ? `@${raw}` : text);

function mayOverflow({ item: { object, rows }, box }: ObjectLook): boolean {
  const { type, address, count } = object;
  const tooWide = (text: string, trimmings: number) => widthAtMost(text) + trimmings > box.width;
  const rowOverflows = (row: ObjectRow) =>
    row.kind === "word"
      ? tooWide(row.word.name + shortValue(row.word), rowTrimmings)
      : row.kind !== "header" || tooWide(row.name + row.text, rowTrimmings);
  const badge = count === null ? 0 : badgeTrimmings;
  return (
    tooWide(`${type}@${address}${count ?? ""}`, titleTrimmings + badge) || rows.some(rowOverflows)
  );
}

function rowElement(row: ObjectRow, wordElement: (word: Word) => JSX.Element) {
  switch (row.kind) {
    case "word":
      return wordElement(row.word);
    case "cells":
      return <div class="cells">{row.words.map(wordElement)}</div>;
    case "omitted":
      return <div class="omitted">{formatNumber(row.count)} more</div>;
    case "header":
      return (
        <div class="word header-word" title={headerHints[row.name]}>
          <span class="label">{row.name}</span> <span class="value">{row.text}</span>
        </div>
      );
  }
}
