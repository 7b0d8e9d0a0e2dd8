import type { Snapshot, Word } from "fool-toolchain";
import { byAddress } from "../worker/delta.js";

/** What the last step did, by address. */
export interface Changes {
  words: ReadonlySet<number>;
  newObjects: ReadonlySet<number>;
  /** How far each reference count moved. */
  counts: ReadonlyMap<number, number>;
}

export const noChanges: Changes = { words: new Set(), newObjects: new Set(), counts: new Map() };

export const wordsOf = (owners: readonly { words: readonly Word[] }[]): Word[] =>
  owners.flatMap(({ words }) => words);

/**
 * A snapshot tells only what its last instruction wrote. A source step has many instructions, so
 * its changes come from comparing with the snapshot before it, if there is one. That one listed
 * the heap from `firstAddress`.
 */
export function changesBetween(
  before: Snapshot | null,
  after: Snapshot,
  firstAddress = 0,
): Changes {
  const oldObjects = byAddress(before?.heap.objects ?? []);
  const words = new Set<number>();
  const newObjects = new Set<number>();
  const counts = new Map<number, number>();

  const compare = (old: readonly Word[], now: readonly Word[]) => {
    const oldWords = before && old !== now ? byAddress(old) : null;
    for (const { address, raw, changed } of now) {
      if (changed || (oldWords && oldWords.get(address)?.raw !== raw)) words.add(address);
    }
  };
  compare(wordsOf(before?.frames ?? []), wordsOf(after.frames));
  for (const object of after.heap.objects) {
    const { address, count, countChange } = object;
    const old = oldObjects.get(address);
    // In a large heap, an old object may only now have come into the picture.
    const wouldBeListed =
      address >= firstAddress && address < (before?.heap.nextAddress ?? Infinity);
    const isNew = before !== null && !old && (wouldBeListed || address >= before.registers.hp);
    compare(old?.words ?? (isNew ? [] : object.words), object.words);
    if (isNew) newObjects.add(address);
    const moved = old ? (count ?? 0) - (old.count ?? 0) : countChange;
    if (moved !== 0) counts.set(address, moved);
  }
  return { words, newObjects, counts };
}
