import type { Word } from "fool-toolchain";
import type { Store } from "../state/store.js";
import { classes } from "../ui/format.js";
import type { Still } from "./still.js";

/** The attributes of a word's element. They are plain data, so equal ones need no redrawing. */
export function wordAttributes(word: Word, still: Still, { selectedWord, machine }: Store) {
  const { address, kind, raw } = word;
  return {
    role: "option" as const,
    class: classes(
      "word",
      `holds-${kind}`,
      still.changes.words.has(address) && "changed",
      still.roots.has(address) && "root",
      machine.watches.value.includes(address) && "watched",
    ),
    "aria-selected": selectedWord.value === address,
    "data-word": address,
    "data-object": kind === "object" ? raw : undefined,
  };
}

export function describeWord({ name, type, text, address }: Word): string {
  return `${name}${name && type && ": "}${type}${(name || type) && " = "}${text}, at address ${address}`;
}
