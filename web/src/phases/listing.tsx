import { type Signal, signal, useComputed, useSignal } from "@preact/signals";
import type { CodeLine, Range } from "fool-toolchain";
import { useLayoutEffect } from "preact/hooks";
import { languages } from "../program/languages.js";
import { encloses, innermostRange } from "../program/ranges.js";
import { type Store, useStore } from "../state/store.js";
import { toggle } from "../state/toggle.js";
import { classes, counted, lineTint } from "../ui/format.js";
import { Placeholder } from "../ui/pane.js";
import { RowList } from "../ui/row-list.js";
import type { PairLine } from "../worker/pair.js";
import { FaultyAssembly } from "./faulty-assembly.js";

/** This many characters always fit. Only longer code gets a clip, which is costly to draw. */
const shortCode = 9;

/** The instructions' help is loaded when the mouse first comes to a mnemonic. */
const help = signal<typeof import("../program/instruction-help.js") | null>(null);

async function loadHelp(): Promise<void> {
  help.value ??= await import("../program/instruction-help.js").catch(() => null);
}

export function Listing() {
  const store = useStore();
  const { machine } = store;
  const indexOfAddress = useComputed(() => {
    const lines = machine.loaded.value?.listing.items ?? [];
    // A label shares its address with the instruction after it, which wins by coming later.
    return new Map(lines.map(({ address }, index) => [address, index]));
  });
  const pointed = useComputed(() => pointedAt(store));
  /** The row of the label that was clicked last, until the listing has another to follow. */
  const jump = useSignal(-1);
  const row = useComputed(() => rowDrawer(store, pointed.value?.range, jump));
  const nextAddress = useComputed(() => {
    const snapshot = store.paced.details.value?.snapshot;
    return snapshot?.fault ? snapshot.registers.ip : snapshot?.next?.address;
  });
  const address = nextAddress.value;
  const loaded = machine.loaded.value;
  useLayoutEffect(() => {
    jump.value = -1;
  }, [address, loaded, store.caret.value, store.pointed.value?.inEditor]);
  const errors = useComputed(() =>
    machine.verdict.value?.diagnostics.filter(
      ({ file, severity }) => file === "assembly" && severity === "error",
    ),
  ).value;
  if (!loaded && errors?.length)
    return <FaultyAssembly text={store.workspace.program.value.assembly ?? ""} errors={errors} />;
  if (!loaded)
    return <Placeholder>The machine's code appears here once the program compiles.</Placeholder>;

  const { items, omitted } = loaded.listing;
  const current = indexOfAddress.value.get(address ?? -1) ?? -1;
  const target = pointed.value;
  const followed = target?.inEditor ? items.findIndex((line) => isIn(target.range, line)) : current;
  return (
    <>
      <RowList
        label="Instructions"
        role="listbox"
        items={items}
        follow={jump.value >= 0 ? jump.value : followed}
        current={current}
        row={row.value}
        onKey={(key, line) =>
          key === "F9"
            ? toggleBreakpoint(store, line)
            : key === "Enter" && goToLabel(store, line, jump)
        }
      />
      {omitted > 0 && (
        <p class="footnote">
          {counted(omitted, "more line")} not shown. Download the assembly to see every line.
        </p>
      )}
    </>
  );
}

/** What the mouse points at, or else the innermost part of the source around the caret. */
function pointedAt({ machine, pointed, caret }: Store): Store["pointed"]["value"] {
  const code = machine.linked.value ? machine.loaded.value?.listing.items : null;
  if (!code) return null;
  if (pointed.value || !caret.value) return pointed.value;
  const range = innermostRange(code, caret.value);
  return range && { range, inEditor: true };
}

const isIn = (outer: Range, { range }: CodeLine) => range !== null && encloses(outer, range);

function toggleBreakpoint({ machine }: Store, { kind, address }: CodeLine): true {
  if (kind === "instruction") toggle(machine.breakAddresses, address);
  return true;
}

const labelIn = ({ kind, text }: CodeLine) =>
  (kind === "instruction" ? /^\s*\S+\s+([A-Za-z_$.]\S*)$/ : /([A-Za-z_$][\w$.]*)$/).exec(text)?.[1];

function goToLabel({ machine }: Store, line: CodeLine, jump: Signal<number>): true {
  const definition = `${labelIn(line)}:`;
  jump.value =
    machine.loaded.value?.listing.items.findIndex(({ text }) => text.trim() === definition) ?? -1;
  return true;
}

/** Gives a function that draws a line. Nothing that it reads changes with a step. */
function rowDrawer(store: Store, target: Range | undefined, jump: Signal<number>) {
  const { loaded, linked: isLinked, breakAddresses } = store.machine;
  const linked = isLinked.value;
  const tinted = linked && loaded.value !== null && !languages[loaded.value.language].assembly;
  const breakpoints = breakAddresses.value;
  const jumpedTo = loaded.value?.listing.items[jump.value];
  const helpFor = help.value?.instructionHelp;
  const titleOf = (mnemonic = "") => {
    const found = helpFor?.("svm", mnemonic);
    return found
      ? `${found.form}: ${found.effect}\n${found.legend}`.replaceAll("`", "").trim()
      : undefined;
  };

  return (line: PairLine) => {
    const { kind, address, range, comment, fileLine } = line;
    const link = labelIn(line) && {
      class: "label-link",
      title: "Go to this label",
      onPointerUp: () => goToLabel(store, line, jump),
    };
    const [mnemonic, ...operands] = line.text.trim().split(" ");
    const hasBreakpoint = kind === "instruction" && breakpoints.includes(address);
    return {
      class: classes(
        kind,
        tinted && range && lineTint(range.line),
        (line === jumpedTo || (target && isIn(target, line))) && "pointed",
      ),
      "aria-description": hasBreakpoint ? "breakpoint" : undefined,
      children: (
        <>
          <span
            class={classes("address", hasBreakpoint && "has-breakpoint")}
            title={kind === "instruction" ? "Click for a breakpoint" : undefined}
            onPointerUp={() => toggleBreakpoint(store, line)}
          >
            {fileLine ?? (kind !== "label" && address)}
          </span>
          <span class={classes("code", line.text.trim().length > shortCode && "long")}>
            {kind === "instruction" ? (
              <span class="token-keyword" title={titleOf(mnemonic)} onPointerEnter={loadHelp}>
                {mnemonic}
              </span>
            ) : (
              <span class="token-type">
                <span {...link}>{mnemonic}</span>
              </span>
            )}{" "}
            <span {...link}>{operands.join(" ")}</span>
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
