import type { Frame } from "fool-toolchain";
import { isVariable } from "../stack/stack-layout.js";

/**
 * The names of the variables that hold each object, by its address. Where calls have a name in
 * common, as in a recursion, only the innermost counts.
 */
export function captionsOf(innermostFirst: readonly Frame[]): Map<number, string> {
  const captions = new Map<number, string>();
  const taken = new Set<string>();
  for (const word of innermostFirst.flatMap(({ words }) => words.filter(isVariable))) {
    if (word.name === "" || taken.has(word.name)) continue;
    taken.add(word.name);
    if (word.kind !== "object") continue;
    const others = captions.get(word.raw);
    captions.set(word.raw, others ? `${others}, ${word.name}` : word.name);
  }
  return captions;
}
