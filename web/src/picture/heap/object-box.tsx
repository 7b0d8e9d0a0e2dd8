import type { Word } from "fool-toolchain";
import { useMemo } from "preact/hooks";
import { useStore } from "../../state/store.js";
import { classes, counted } from "../../ui/format.js";
import type { PlacedBox } from "../geometry/grid.js";
import type { ObjectState, Still } from "../still.js";
import { describeWord, wordAttributes } from "../word.js";
import type { ObjectItem, ObjectRow } from "./heap-layout.js";

const stateTags: Partial<Record<ObjectState, string>> = {
  garbage: "garbage",
  leaked: "leaked",
  marked: "✓ marked",
  swept: "✕ swept",
};

export const boxStyle = ({ x, y, width, height }: PlacedBox) => ({
  left: `${x}px`,
  top: `${y}px`,
  width: `${width}px`,
  height: `${height}px`,
});

interface Props {
  item: ObjectItem;
  box: PlacedBox;
  still: Still;
}

export function ObjectBox({ item: { object, rows }, box, still }: Props) {
  const store = useStore();
  const { address, type, count, words } = object;
  const state = still.stateOf(object);
  const countChange = still.changes.counts.get(address);
  const look = classes(
    "box object",
    state,
    still.changes.newObjects.has(address) && "new",
    store.pointedObject.value === address && "pointed",
  );
  const attributes = new Map(words.map((word) => [word, wordAttributes(word, still, store)]));

  const draw = () => {
    const wordElement = (word: Word) => (
      <div key={word.address} {...attributes.get(word)} title={describeWord(word)}>
        <span class="label">{word.name}</span> <span class="value">{shortValue(word)}</span>
      </div>
    );
    return (
      // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but no fieldsets
      <div
        class={look}
        role="group"
        aria-label={`${type}@${address}`}
        data-object={address}
        style={boxStyle(box)}
      >
        <div
          class="box-title"
          title={`${type}, ${counted(object.size, "word")} from address ${object.start}`}
        >
          <span class="name">{type}</span>
          <span class="at">@{address}</span>{" "}
          {count !== null && (
            <span
              class={classes("count", countChange !== undefined && "changed")}
              title={counted(count, "reference")}
              data-trend={countChange && (countChange > 0 ? "▲" : "▼")}
            >
              {count}
            </span>
          )}
        </div>
        {rows.map((row) => rowElement(row, wordElement))}
        {stateTags[state] && <span class="tag">{stateTags[state]}</span>}
      </div>
    );
  };
  // Most boxes look the same from one step to the next, and Preact skips what it has seen before.
  return useMemo(draw, [
    JSON.stringify([look, box, object, countChange, rows.length, [...attributes.values()]]),
  ]);
}

/** The arrow already tells the class of what a field refers to. */
const shortValue = ({ kind, raw, text }: Word) => (kind === "object" ? `@${raw}` : text);

function rowElement(row: ObjectRow, wordElement: (word: Word) => preact.JSX.Element) {
  switch (row.kind) {
    case "word":
      return wordElement(row.word);
    case "cells":
      return <div class="cells">{row.words.map(wordElement)}</div>;
    case "omitted":
      return <div class="omitted">{counted(row.count, "more word")}</div>;
    case "table":
      return (
        <div class="word table-word" title={`The dispatch table of ${row.name}`}>
          <span class="label">table</span> <span class="value">{row.name}</span>
        </div>
      );
  }
}
