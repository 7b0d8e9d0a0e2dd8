import { classes } from "../../ui/format.js";
import type { Box } from "../geometry/placement.js";
import { originText, type TableItem } from "./heap-items.js";
import { boxStyle } from "./object-box.js";

interface Props {
  item: TableItem;
  box: Box;
  /** Its address is at the top of the stack, as in the middle of a method call. */
  consulted: boolean;
}

export function TableBox({ item: { key, table, entries }, box, consulted }: Props) {
  const omitted = table.entries.length - entries.length;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but no fieldsets
    <div
      class={classes("box table", consulted && "consulted")}
      role="group"
      aria-label={`Dispatch table of ${table.name}`}
      data-box={key}
      style={boxStyle(box)}
    >
      <div class="box-title" title={`Dispatch table at ${table.memory} address ${table.address}`}>
        <span class="name">{table.name}</span> <span class="aside">table</span>
      </div>
      {entries.map((entry, index) => (
        <div
          key={index}
          class={`word entry ${entry.origin}`}
          title={`Entry ${index}: ${entry.owner}.${entry.name}, ${entry.origin}, at code address ${entry.code}`}
        >
          <span class="label">{entry.name}</span> <span class="origin">{originText(entry)}</span>
        </div>
      ))}
      {omitted > 0 && <div class="omitted">{omitted} more</div>}
    </div>
  );
}
