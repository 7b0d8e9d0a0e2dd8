import { useSignal } from "@preact/signals";
import type { Range } from "fool-toolchain";
import type { JSX } from "preact";
import { useId, useMemo, useRef } from "preact/hooks";
import { useStore } from "../state/store.js";
import { classes } from "./format.js";
import { useFollowing, useViewport } from "./viewport.js";

const rowHeight = 20;
const blockRows = 8;
const spareBlocks = 8;

interface Props<Item> {
  label: string;
  role: "listbox" | "tree";
  items: readonly Item[];
  /** The index of a row to keep in view, or -1. */
  follow: number;
  /** The index of the row that runs next, if the list has one. */
  current?: number;
  /** Rows are drawn again whenever this is another function. */
  row(item: Item): JSX.HTMLAttributes<HTMLDivElement>;
  /** Gives true if it used the key. */
  onKey(key: string, item: Item): boolean;
}

/** A long list whose rows are linked to the source. Only a few of them are in the document. */
export function RowList<Item extends { range: Range | null }>(props: Props<Item>) {
  const { items, follow, current = -1 } = props;
  const store = useStore();
  const viewport = useViewport();
  const active = useSignal(-1);
  const id = useId();
  const height = viewport.height.value;

  // The row after it comes into view too: it is the next thing to read.
  const reveal = (index: number, margin: number) =>
    viewport.reveal(index * rowHeight, Math.min(index + 2, items.length) * rowHeight, margin);
  const news = useMemo(() => (follow >= 0 ? { follow } : null), [follow, items]);
  useFollowing(viewport, news, [], () => news && reveal(follow, height / 2 - rowHeight));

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
  const activeIndex = active.value;
  const activeShown = activeIndex < items.length && blocks.includes(blockOf(activeIndex));
  const rowElement = (item: Item, index: number) => {
    const row = props.row(item);
    return (
      <div
        key={index}
        {...{
          ...row,
          id: `${id}-${index}`,
          role: props.role === "tree" ? "treeitem" : "option",
          class: classes("row", `${row.class}`),
          "aria-selected": index === activeIndex,
          "aria-current": index === current || undefined,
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
        "aria-activedescendant": activeShown ? `${id}-${activeIndex}` : undefined,
        onKeyDown,
        onPointerLeave: () => point(null),
        onBlur: () => point(null),
      }}
    >
      <div style={{ height: `${items.length * rowHeight}px`, "--row-height": `${rowHeight}px` }}>
        {blocks.map((block) => (
          <Block
            key={block}
            items={items}
            first={block * blockRows}
            rowElement={rowElement}
            inputs={[
              props.row,
              blockOf(current) === block && current,
              blockOf(activeIndex) === block && activeIndex,
            ]}
          />
        ))}
      </div>
    </div>
  );
}

const blockOf = (index: number) => Math.floor(index / blockRows);

interface BlockProps<Item> {
  items: readonly Item[];
  first: number;
  rowElement(item: Item, index: number): JSX.Element;
  /** What its rows depend on besides the items. */
  inputs: unknown[];
}

function Block<Item>({ items, first, rowElement, inputs }: BlockProps<Item>) {
  const rows = useMemo(
    () => items.slice(first, first + blockRows).map((item, at) => rowElement(item, first + at)),
    [items, ...inputs],
  );
  const style = { top: `${first * rowHeight}px`, height: `${rows.length * rowHeight}px` };
  return rows.length === 0 ? null : (
    <div class="row-block" style={style}>
      {rows}
    </div>
  );
}

/**
 * The blocks of rows to draw, in order: those in sight, and a few that lately were. A running
 * program keeps jumping between the same places, and drawing those anew would cost half a frame.
 */
function useRecentBlocks(scrollTop: number, height: number): number[] {
  const recent = useRef<number[]>([]);
  const first = blockOf(scrollTop / rowHeight);
  const last = blockOf((scrollTop + height) / rowHeight);
  const inSight = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  recent.current = [...new Set([...inSight, ...recent.current])].slice(
    0,
    inSight.length + spareBlocks,
  );
  return recent.current.toSorted((a, b) => a - b);
}
