import type { Word } from "fool-toolchain";
import type { DisplayedState } from "../state/displayed-state.js";
import type { Store } from "../state/store.js";
import { classes } from "../ui/format.js";

export type WordMark = "changed" | "root" | "watched" | "selected";

/** The few words that stand out, by address. */
export function wordMarks(
  displayed: DisplayedState,
  { selectedWord, machine }: Store,
): Map<number, WordMark[]> {
  const marks = new Map<number, WordMark[]>();
  const add = (mark: WordMark, addresses: Iterable<number>) => {
    for (const address of addresses) marks.set(address, [...(marks.get(address) ?? []), mark]);
  };
  add("changed", displayed.changes.words);
  add("root", displayed.roots);
  add("watched", machine.watches.value);
  add("selected", selectedWord.value === null ? [] : [selectedWord.value]);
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

export function describeWord({ name, type, text, address }: Word): string {
  return `${name}${name && type && ": "}${type}${(name || type) && " = "}${text}, at address ${address}`;
}
