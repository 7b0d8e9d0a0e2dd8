import type { JSX } from "preact";
import { cellHeight, headerHeight, wordHeight } from "../picture/geometry/metrics.js";
import type { Box } from "../picture/geometry/placement.js";
import { textWidth } from "../picture/geometry/text.js";
import { captionsOf, garbageHeading } from "../picture/heap/captions.js";
import {
  cellsPerRow,
  isGarbage,
  type ObjectItem,
  type ObjectRow,
  objectKey,
  originText,
  shortValue,
  type TableItem,
} from "../picture/heap/heap-items.js";
import type { HeapLayout } from "../picture/heap/heap-layout.js";
import { stateTags } from "../picture/heap/object-box.js";
import type { DisplayedState } from "../state/displayed-state.js";
import { formatNumber } from "../ui/format.js";
import { arrow, inks, mono, outline, rule, tones, value } from "./ink.js";

const padding = 7;

/** The heap as it lies on the screen, without the arrows that come from the stack. */
export function drawHeap(layout: HeapLayout, displayed: DisplayedState, blank: boolean) {
  const { boxes, width, garbageTop } = layout.placement;
  const inBox = <Item extends { key: string }>(
    item: Item,
    draw: (item: Item, box: Box) => JSX.Element,
  ) => {
    const box = boxes.get(item.key);
    return box && <g>{draw(item, box)}</g>;
  };
  const lost = new Set(layout.objects.filter(isGarbage).map(({ object }) => object.address));
  return (
    <>
      {garbageTop !== null && (
        <>
          {rule(4 * padding, garbageTop, width - 8 * padding)}
          <text x={4 * padding} y={garbageTop + 15} fill={inks.muted}>
            {garbageHeading(displayed)}
          </text>
        </>
      )}
      {layout.tables.map((item) => inBox(item, drawTable))}
      {layout.objects.map((item) =>
        inBox(item, (_, box) => drawObject(item, box, displayed, blank)),
      )}
      {layout.fields.arrows.map(({ kind, points, from }) =>
        arrow(kind, points, lost.has(from ?? -1)),
      )}
      {[...captionsOf(displayed.snapshot.frames)].map(([address, text]) =>
        inBox({ key: objectKey(address) }, (_, box) => (
          <text
            x={box.x + 2}
            y={box.y + box.height + 13}
            font-size={11}
            font-weight="bold"
            fill={inks.accent}
          >
            {clipped(text, box.width + 20)}
          </text>
        )),
      )}
    </>
  );
}

function clipped(text: string, room: number): string {
  const width = textWidth(text, "label");
  return width <= room ? text : `${text.slice(0, Math.max(0, (text.length * room) / width - 2))}…`;
}

const aside = ({ x, width }: Box, y: number, text: string, fill = inks.muted) => (
  <text x={x + width - padding} y={y} text-anchor="end" font-size={10.5} fill={fill}>
    {text}
  </text>
);

function drawTable({ table, entries }: TableItem, box: Box) {
  const omitted = table.entries.length - entries.length;
  const rows = entries.map((entry) => [entry.name, originText(entry)]);
  if (omitted > 0) rows.push([`… ${omitted} more`, ""]);
  return (
    <>
      {outline(box, tones.plain)}
      <text x={box.x + padding} y={box.y + 17} font-weight="bold">
        {clipped(table.name, box.width - 36)}
      </text>
      {aside(box, box.y + 17, "table")}
      {rows.map(([name = "", origin = ""], index) => {
        const top = box.y + headerHeight + index * wordHeight;
        return (
          <>
            {rule(box.x, top, box.width)}
            <text x={box.x + padding} y={top + 15}>
              {clipped(name, box.width - textWidth(origin, "aside") - 2 * padding)}
            </text>
            {aside(box, top + 15, origin)}
          </>
        );
      })}
    </>
  );
}

function drawObject(item: ObjectItem, box: Box, displayed: DisplayedState, blank: boolean) {
  const { type, address, count } = item.object;
  const state = displayed.stateOf(item.object);
  const right = box.x + box.width;
  let top = box.y + headerHeight;
  const rows = item.rows.map((row) => {
    const y = top;
    top += row.kind === "cells" ? cellHeight : wordHeight;
    return [rule(box.x, y, box.width), drawRow(row, { ...box, y }, blank)];
  });
  return (
    <>
      {outline(box, state === "live" || state === "marked" ? tones.object : tones.garbage)}
      <text x={box.x + padding} y={box.y + 17}>
        <tspan font-weight="bold">{clipped(type, box.width - 36)}</tspan>
        <tspan dx={3} font-family={mono} font-size={10.5} fill={inks.muted}>
          @{address}
        </tspan>
      </text>
      {count !== null && drawCount(right - 4, box.y + 4, blank ? "" : `${count}`)}
      {rows}
      {aside(
        box,
        box.y - 3,
        stateTags[state]?.replace(/^\W+/, "") ?? "",
        state === "swept" || state === "leaked" ? inks.danger : inks.muted,
      )}
    </>
  );
}

function drawCount(right: number, y: number, text: string) {
  const width = Math.max(17, textWidth(text, "address") + 8);
  return (
    <>
      <rect
        x={right - width}
        y={y}
        width={width}
        height={17}
        rx={8.5}
        fill="#ffffff"
        stroke={tones.object.edge}
      />
      <text
        x={right - width / 2}
        y={y + 12.5}
        text-anchor="middle"
        font-family={mono}
        font-size={10.5}
      >
        {text}
      </text>
    </>
  );
}

function drawRow(row: ObjectRow, box: Box, blank: boolean) {
  const { x, y, width } = box;
  const label = (text: string, beside: string, fill = inks.text) => (
    <text x={x + padding} y={y + 15} fill={fill}>
      {clipped(text, width - textWidth(beside, "aside") - 2 * padding)}
    </text>
  );
  switch (row.kind) {
    case "omitted":
      return label(`… ${formatNumber(row.count)} more`, "", inks.muted);
    case "header":
      return [label(row.name, "", inks.muted), aside(box, y + 15, clipped(row.text, width - 44))];
    case "word": {
      const text = shortValue(row.word);
      const ink = row.word.kind === "object" ? inks.heap : inks.text;
      return [
        label(row.word.name, text),
        value(x + width - padding, y + 15, blank ? null : text, ink),
      ];
    }
    case "cells":
      return row.words.map(({ name, text }, index) => {
        const middle = x + ((index + 0.5) * width) / cellsPerRow;
        return (
          <g key={name} text-anchor="middle">
            <text x={middle} y={y + 12} font-size={9} fill={inks.muted}>
              {name}
            </text>
            {blank ? (
              rule(middle - 10, y + 28, 20, inks.muted)
            ) : (
              <text x={middle} y={y + 26} font-family={mono} font-size={10.5}>
                {text}
              </text>
            )}
          </g>
        );
      });
  }
}
