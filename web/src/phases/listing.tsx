import { useComputed } from "@preact/signals";
import type { CodeLine, Range } from "fool-toolchain";
import { languages } from "../program/languages.js";
import { encloses } from "../program/ranges.js";
import { type Store, useStore } from "../state/store.js";
import { toggle } from "../state/toggle.js";
import { classes, counted, lineTint } from "../ui/format.js";
import { Placeholder } from "../ui/pane.js";
import { RowList } from "../ui/row-list.js";
import { usePaced } from "../ui/use-paced.js";

/** This many characters always fit. Only longer code gets a clip, which is costly to draw. */
const shortCode = 9;

export function Listing() {
  const store = useStore();
  const { machine } = store;
  const indexOfAddress = useComputed(() => {
    const lines = machine.loaded.value?.listing.items ?? [];
    // A label shares its address with the instruction after it, which wins by coming later.
    return new Map(lines.map(({ address }, index) => [address, index]));
  });
  const row = useComputed(() => rowDrawer(store));
  const nextAddress = useComputed(() => {
    const snapshot = store.still.value?.snapshot;
    return snapshot?.fault ? snapshot.registers.ip : snapshot?.next?.address;
  });
  const address = usePaced(nextAddress);
  const loaded = machine.loaded.value;
  if (!loaded)
    return <Placeholder>The machine's code appears here once the program compiles.</Placeholder>;

  const { items, omitted } = loaded.listing;
  const current = indexOfAddress.value.get(address ?? -1) ?? -1;
  const target = pointedAt(store);
  return (
    <>
      <RowList
        label="Instructions"
        role="listbox"
        items={items}
        follow={target?.inEditor ? items.findIndex((line) => isIn(target.range, line)) : current}
        current={current}
        row={row.value}
        onKey={(key, line) => key === "F9" && toggleBreakpoint(store, line)}
      />
      {omitted > 0 && (
        <p class="footnote">
          {counted(omitted, "more line")} not shown. Download the assembly for all.
        </p>
      )}
    </>
  );
}

const pointedAt = ({ machine, pointed }: Store) => (machine.linked.value ? pointed.value : null);

const isIn = (outer: Range, { range }: CodeLine) => range !== null && encloses(outer, range);

function toggleBreakpoint({ machine }: Store, { kind, address }: CodeLine): true {
  if (kind === "instruction") toggle(machine.breakAddresses, address);
  return true;
}

/** Gives a function that draws a line. Nothing that it reads changes with a step. */
function rowDrawer(store: Store) {
  const { loaded, linked: isLinked, breakAddresses } = store.machine;
  const linked = isLinked.value;
  const tinted = linked && loaded.value !== null && !languages[loaded.value.language].assembly;
  const breakpoints = breakAddresses.value;
  const target = pointedAt(store);

  return (line: CodeLine) => {
    const { kind, address, range, comment } = line;
    const [mnemonic, ...operands] = line.text.trim().split(" ");
    const hasBreakpoint = kind === "instruction" && breakpoints.includes(address);
    return {
      class: classes(
        kind,
        tinted && range && lineTint(range.line),
        target && isIn(target.range, line) && "pointed",
      ),
      "aria-description": hasBreakpoint ? "breakpoint" : undefined,
      children: (
        <>
          <span
            class={classes("address", hasBreakpoint && "has-breakpoint")}
            title={kind === "instruction" ? "Click for a breakpoint" : undefined}
            onPointerUp={() => toggleBreakpoint(store, line)}
          >
            {kind !== "label" && address}
          </span>
          <span class={classes("code", line.text.trim().length > shortCode && "long")}>
            <span class={kind === "instruction" ? "token-keyword" : "token-type"}>{mnemonic}</span>{" "}
            {operands.join(" ")}
          </span>
          {comment && (
            <span class="comment" title={comment}>
              {comment}
            </span>
          )}
          {linked && range && (
            <span class="source-line" title={`From line ${range.line}`}>
              {range.line}
            </span>
          )}
        </>
      ),
    };
  };
}
