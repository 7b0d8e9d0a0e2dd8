import type { Word } from "fool-toolchain";
import type { JSX } from "preact";
import type { ObjectState } from "../../state/displayed-state.js";
import { classes, counted, formatNumber } from "../../ui/format.js";
import { useDrawing } from "../../ui/use-drawing.js";
import type { Box } from "../geometry/placement.js";
import { describeWord, type WordMark, wordAttributes } from "../word.js";
import { type ObjectItem, type ObjectRow, shortValue } from "./heap-items.js";

export const stateTags: Partial<Record<ObjectState, string>> = {
  garbage: "garbage",
  leaked: "leaked",
  marked: "✓ marked",
  swept: "✕ swept",
};

const headerHints = {
  table: "The dispatch table of its class",
  length: "Every index is checked against this",
};

export const boxStyle = ({ x, y, width, height }: Box) => ({
  left: `${x}px`,
  top: `${y}px`,
  width: `${width}px`,
  height: `${height}px`,
});

/** All that decides how an object is drawn, as plain data. */
export interface ObjectLook {
  item: ObjectItem;
  /**
   * Text that is cut short needs a clip of its own, and with hundreds of those the browser cannot
   * draw a step within a frame. So only a box that is too narrow has them.
   */
  crowded: boolean;
  state: ObjectState;
  isNew: boolean;
  pointed: boolean;
  countChange: number;
  /** One for each of its words. */
  marks: (WordMark[] | undefined)[];
}

export interface PlacedObject {
  look: ObjectLook;
  box: Box;
}

/** When a list shifts, its boxes move and their contents are left alone. */
export function ObjectBox({ look, box }: PlacedObject) {
  const { item, state, isNew, pointed, crowded } = look;
  const { type, address } = item.object;
  const contents = useDrawing(() => drawContents(look), look);
  const draw = () => (
    // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but no fieldsets
    <div
      class={classes(
        "box object",
        state,
        isNew && "new",
        pointed && "pointed",
        crowded && "crowded",
      )}
      role="group"
      aria-label={`${type}@${address}`}
      data-object={address}
      data-box={item.key}
      style={boxStyle(box)}
    >
      {contents}
    </div>
  );
  return useDrawing(draw, [look, box]);
}

function drawContents(look: ObjectLook) {
  const { state, countChange } = look;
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
    <>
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
    </>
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
