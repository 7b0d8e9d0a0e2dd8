import { classes } from "../../ui/format.js";
import {
  baseline,
  drawEnds,
  drawOmitted,
  drawOutline,
  evenRows,
  hint,
  moveTo,
  namedGroup,
  padding,
} from "../drawing/box.js";
import { useDrawing } from "../drawing/use-drawing.js";
import type { Box } from "../geometry/placement.js";
import { originText, type TableItem } from "./heap-items.js";

interface Props {
  item: TableItem;
  box: Box;
  /** Its address is at the top of the stack, as in the middle of a method call. */
  consulted: boolean;
}

export function TableBox(props: Props) {
  return useDrawing(() => drawTable(props), props);
}

function drawTable({ item: { key, table, entries }, box, consulted }: Props) {
  const omitted = table.entries.length - entries.length;
  const tops = evenRows(entries.length + Math.sign(omitted));
  const right = box.width - padding;
  return (
    <g
      class={classes("box table", consulted && "consulted")}
      {...namedGroup(`Dispatch table of ${table.name}`)}
      data-box={key}
      transform={moveTo(box)}
    >
      {drawOutline(box, tops)}
      <g class="box-title" {...hint(`Dispatch table at ${table.memory} address ${table.address}`)}>
        {drawEnds(padding, right, baseline.title, [[table.name, "name"]], [["table", "aside"]])}
      </g>
      {entries.map((entry, index) => {
        const { name, owner, origin, code } = entry;
        const y = (tops[index] ?? 0) + baseline.row;
        return (
          <g
            class={`word entry ${origin}`}
            {...hint(`Entry ${index}: ${owner}.${name}, ${origin}, at code address ${code}`)}
          >
            {drawEnds(padding, right, y, [[name, "label"]], [[originText(entry), "aside"]])}
          </g>
        );
      })}
      {omitted > 0 && drawOmitted(box.width, tops.at(-1) ?? 0, `${omitted} more`)}
    </g>
  );
}
