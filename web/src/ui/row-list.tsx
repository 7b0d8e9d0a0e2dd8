import { useSignal } from "@preact/signals";
import type { Range } from "fool-toolchain";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { useStore } from "../state/store.js";
import { classes } from "./format.js";
import { useViewport } from "./viewport.js";

const rowHeight = 20;
const blockRows = 8;
const spareBlocks = 8;

interface Props<Item> {
  label: string;
  role: "listbox" | "tree";
  items: readonly Item[];
  /** The index of a row to keep in view, or -1. */
  follow: number;
  row(item: Item, index: number): JSX.HTMLAttributes<HTMLDivElement>;
  /** Gives true if it used the key. */
  onKey(key: string, item: Item): boolean;
}

/** A long list whose rows are linked to the source. Only a few of them are in the document. */
export function RowList<Item extends { range: Range | null }>(props: Props<Item>) {
  const { items, follow } = props;
  const store = useStore();
  const viewport = useViewport();
  const active = useSignal(-1);
  const id = useId();
  const height = viewport.height.value;

  // The row after it comes into view too: it is the next thing to read.
  const reveal = (index: number, margin: number) =>
    viewport.reveal(index * rowHeight, Math.min(index + 2, items.length) * rowHeight, margin);
  useLayoutEffect(() => {
    if (follow >= 0 && height > 0) reveal(follow, height / 2 - rowHeight);
  }, [follow, items, height]);

  const point = (range?: Range | null) => {
    store.pointed.value = range ? { range, inEditor: false } : null;
  };
  const choose = (index: number) => {
    const range = items[index]?.range;
    active.value = index;
    point(range);
    if (range) store.revealed.value = { range, focus: false };
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const page = Math.floor(height / rowHeight);
    const all = items.length;
    const moves = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: all,
      Home: -all,
    };
    const distance = moves[event.key as keyof typeof moves];
    const item = items[active.value];
    if (distance !== undefined) {
      const from = item ? active.value : Math.max(follow, 0) - Math.sign(distance);
      choose(Math.max(0, Math.min(all - 1, from + distance)));
      reveal(active.value, 0);
    } else if (!item || !props.onKey(event.key, item)) return;
    event.preventDefault();
  };

  const blocks = useRecentBlocks(viewport.scrollTop.value, height);
  const activeShown =
    active.value < items.length && blocks.includes(Math.floor(active.value / blockRows));
  const rowElement = (item: Item, index: number) => {
    const row = props.row(item, index);
    return (
      <div
        key={index}
        {...{
          ...row,
          id: `${id}-${index}`,
          role: props.role === "tree" ? "treeitem" : "option",
          class: classes("row", `${row.class}`),
          "aria-selected": index === active.value,
          onPointerMove: () => store.pointed.value?.range === item.range || point(item.range),
          onClick: () => choose(index),
        }}
      />
    );
  };
  return (
    <div
      class="row-list"
      ref={viewport.attach}
      {...{
        role: props.role,
        tabIndex: 0,
        "aria-label": props.label,
        "aria-activedescendant": activeShown ? `${id}-${active.value}` : undefined,
        onKeyDown,
        onPointerLeave: () => point(null),
        onBlur: () => point(null),
      }}
    >
      <div style={{ height: `${items.length * rowHeight}px`, "--row-height": `${rowHeight}px` }}>
        {blocks.map((block) => {
          const first = block * blockRows;
          const rows = items.slice(first, first + blockRows);
          const style = { top: `${first * rowHeight}px`, height: `${rows.length * rowHeight}px` };
          return (
            rows.length > 0 && (
              <div key={block} class="row-block" style={style}>
                {rows.map((item, offset) => rowElement(item, first + offset))}
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}

/**
 * The blocks of rows to draw, in order: those in sight, and a few that lately were. A running
 * program keeps jumping between the same places, and drawing those anew would cost half a frame.
 */
function useRecentBlocks(scrollTop: number, height: number): number[] {
  const recent = useRef<number[]>([]);
  const first = Math.floor(scrollTop / (blockRows * rowHeight));
  const last = Math.floor((scrollTop + height) / (blockRows * rowHeight));
  const inSight = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  recent.current = [...new Set([...inSight, ...recent.current])].slice(
    0,
    inSight.length + spareBlocks,
  );
  return recent.current.toSorted((a, b) => a - b);
}
