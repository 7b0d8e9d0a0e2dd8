import { useComputed } from "@preact/signals";
import type { CodeLine } from "fool-toolchain";
import { languages } from "../program/languages.js";
import { encloses } from "../program/ranges.js";
import { useStore } from "../state/store.js";
import { toggle } from "../state/toggle.js";
import { classes, counted, lineTint } from "../ui/format.js";
import { Placeholder } from "../ui/pane.js";
import { RowList } from "../ui/row-list.js";

export function Listing() {
  const { machine, pointed } = useStore();
  const indexOfAddress = useComputed(() => {
    const lines = machine.loaded.value?.listing.items ?? [];
    // A label shares its address with the instruction after it, which wins by coming later.
    return new Map(lines.map(({ address }, index) => [address, index]));
  });
  const loaded = machine.loaded.value;
  if (!loaded)
    return <Placeholder>The machine's code appears here once the program compiles.</Placeholder>;

  const { items, omitted } = loaded.listing;
  const linked = machine.linked.value;
  const tinted = linked && !languages[loaded.language].assembly;
  const snapshot = machine.view.value?.snapshot;
  const address = snapshot?.fault ? snapshot.registers.ip : snapshot?.next?.address;
  const current = indexOfAddress.value.get(address ?? -1) ?? -1;
  const target = linked ? pointed.value : null;
  const isPointed = ({ range }: CodeLine) =>
    target !== null && range !== null && encloses(target.range, range);
  const toggleBreakpoint = ({ kind, address }: CodeLine) => {
    if (kind === "instruction") toggle(machine.breakAddresses, address);
    return true;
  };

  const row = (line: CodeLine, index: number) => {
    const { kind, address, range, comment } = line;
    const [mnemonic, ...operands] = line.text.trim().split(" ");
    const hasBreakpoint = kind === "instruction" && machine.breakAddresses.value.includes(address);
    return {
      class: classes(kind, tinted && range && lineTint(range.line), isPointed(line) && "pointed"),
      "aria-current": index === current,
      "aria-description": hasBreakpoint ? "breakpoint" : undefined,
      children: (
        <>
          <span
            class={classes("address", hasBreakpoint && "has-breakpoint")}
            title={kind === "instruction" ? "Click for a breakpoint" : undefined}
            onPointerUp={() => toggleBreakpoint(line)}
          >
            {kind !== "label" && address}
          </span>
          <span class="code">
            <span class={kind === "instruction" ? "token-keyword" : "token-type"}>{mnemonic}</span>{" "}
            {operands.join(" ")}
          </span>
          <span class="comment" title={comment}>
            {comment}
          </span>
          {linked && range && (
            <span class="source-line" title={`From line ${range.line}`}>
              {range.line}
            </span>
          )}
        </>
      ),
    };
  };

  return (
    <>
      <RowList
        label="Instructions"
        role="listbox"
        items={items}
        follow={target?.inEditor ? items.findIndex(isPointed) : current}
        row={row}
        onKey={(key, line) => key === "F9" && toggleBreakpoint(line)}
      />
      {omitted > 0 && (
        <p class="footnote">
          {counted(omitted, "more line")} not shown. Download the assembly for all.
        </p>
      )}
    </>
  );
}
