import type { Word } from "fool-toolchain";
import type { DisplayedState } from "../state/displayed-state.js";
import { classes } from "../ui/format.js";

export type WordMark = "changed" | "root" | "watched" | "selected";

/** The few words that stand out, by address. */
export function wordMarks(
  displayed: DisplayedState,
  watched: readonly number[] = [],
  selected: number | null = null,
): Map<number, WordMark[]> {
  const marks = new Map<number, WordMark[]>();
  const add = (mark: WordMark, addresses: Iterable<number>) => {
    for (const address of addresses) marks.set(address, [...(marks.get(address) ?? []), mark]);
  };
  add("changed", displayed.changes.words);
  add("root", displayed.roots);
  add("watched", watched);
  add("selected", selected === null ? [] : [selected]);
  return marks;
}

export function wordAttributes({ address, kind, raw }: Word, marks: readonly WordMark[] = []) {
  return {
    role: "option" as const,
    class: classes("word", `holds-${kind}`, ...marks),
    "aria-selected": marks.includes("selected"),
    "data-word": address,
    "data-object": kind === "object" ? raw : undefined,
  };
}

export const drawWatchMark = (marks: readonly WordMark[] | undefined, left: number, top: number) =>
  marks?.includes("watched") && <circle class="watch-mark" cx={left + 3} cy={top + 11} r={3} />;

export function describeWord({ name, type, text, address }: Word): string {
  return `${name}${name && type && ": "}${type}${(name || type) && " = "}${text}, at address ${address}`;
}
