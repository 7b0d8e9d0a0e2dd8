import { type Signal, signal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { ChevronDown, ChevronRight } from "lucide-preact";
import { encloses } from "../program/ranges.js";
import { type Store, useStore } from "../state/store.js";
import { toggle } from "../state/toggle.js";
import { classes, counted } from "../ui/format.js";
import { Placeholder } from "../ui/pane.js";
import { RowList } from "../ui/row-list.js";
import type { Excerpt, OutlineName, OutlineRow } from "../worker/protocol.js";

const maxIndent = 24;

type Node = OutlineRow & { index: number; parent: boolean };

/** The rows that no folded row hides. */
export function unfolded(rows: readonly OutlineRow[], folded: readonly number[]): Node[] {
  const nodes: Node[] = [];
  let hiddenBelow = Number.POSITIVE_INFINITY;
  for (const [index, row] of rows.entries()) {
    if (row.depth > hiddenBelow) continue;
    hiddenBelow = folded.includes(index) ? row.depth : Number.POSITIVE_INFINITY;
    nodes.push({ ...row, index, parent: (rows[index + 1]?.depth ?? 0) > row.depth });
  }
  return nodes;
}

const treeFolds = new WeakMap<Store, Signal<readonly number[] | null>>();

/** The rows that are folded in the syntax tree, which an export follows; null while it is not shown. */
export function treeFoldsOf(store: Store): Signal<readonly number[] | null> {
  const folds = treeFolds.get(store) ?? signal(null);
  treeFolds.set(store, folds);
  return folds;
}

/** Tokens, the syntax tree, scopes or class layouts, as a tree linked to the source. */
export function Outline({ name }: { name: OutlineName }) {
  const store = useStore();
  const { workspace, worker, pointed } = store;
  const rows = useSignal<Excerpt<OutlineRow> | null | undefined>(undefined);
  const folded = useSignal<readonly number[]>([]);
  const nodes = useComputed(() => unfolded(rows.value?.items ?? [], folded.value));

  useSignalEffect(() => {
    const program = workspace.checked.value?.program;
    if (!program) return;
    worker
      .ask((service) => service.outline(name, program))
      .then((answer) => {
        rows.value = answer ?? null;
        folded.value = [];
      });
  });

  useSignalEffect(() => {
    if (name !== "tree") return;
    treeFoldsOf(store).value = folded.value;
    return () => {
      treeFoldsOf(store).value = null;
    };
  });

  if (rows.value === undefined) return null;
  if (rows.value === null) {
    return (
      <Placeholder>This tab needs a source program with no errors up to this phase.</Placeholder>
    );
  }
  if (nodes.value.length === 0) return <Placeholder>This program has no {name}.</Placeholder>;

  const target = pointed.value;
  const isPointed = ({ range }: Node) => target !== null && encloses(target.range, range);
  const row = (node: Node) => {
    const open = !folded.value.includes(node.index);
    const Chevron = open ? ChevronDown : ChevronRight;
    return {
      class: classes("outline-row", node.heading && "heading", isPointed(node) && "pointed"),
      "aria-level": node.depth + 1,
      "aria-expanded": node.parent ? open : undefined,
      children: (
        <>
          <span class="indent" style={{ "--depth": Math.min(node.depth, maxIndent) }} />
          <span class="fold" onPointerUp={() => node.parent && toggle(folded, node.index)}>
            {node.parent && <Chevron size={13} aria-hidden="true" />}
          </span>
          <span class="name">{node.label}</span>{" "}
          <span class="detail token-type" title={node.detail}>
            {node.detail}
          </span>{" "}
          <span class="note">{node.note}</span>
        </>
      ),
    };
  };
  const onKey = (key: string, { index, parent }: Node) => {
    if (!["Enter", "ArrowLeft", "ArrowRight"].includes(key)) return false;
    const opposite = folded.value.includes(index) ? "ArrowLeft" : "ArrowRight";
    if (parent && key !== opposite) toggle(folded, index);
    return true;
  };
  return (
    <>
      <RowList
        label={name}
        role="tree"
        items={nodes.value}
        follow={target?.inEditor ? nodes.value.findIndex(isPointed) : -1}
        row={row}
        onKey={onKey}
      />
      {rows.value.omitted > 0 && (
        <p class="footnote">{counted(rows.value.omitted, "more row")} not shown.</p>
      )}
    </>
  );
}
