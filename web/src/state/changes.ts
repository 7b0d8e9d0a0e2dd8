import type { Snapshot, Word } from "fool-toolchain";

/** What the last step did, by address. */
export interface Changes {
  words: ReadonlySet<number>;
  newObjects: ReadonlySet<number>;
  /** How far each reference count moved. */
  counts: ReadonlyMap<number, number>;
}

export const noChanges: Changes = { words: new Set(), newObjects: new Set(), counts: new Map() };

export function wordsOf({ frames, heap }: Snapshot): Word[] {
  return [...frames, ...heap.objects].flatMap((owner): Word[] => owner.words);
}

/**
 * A snapshot tells only what its last instruction wrote. A source step has many instructions, so
 * its changes come from comparing with the snapshot before it, if there is one.
 */
export function changesBetween(before: Snapshot | null, after: Snapshot): Changes {
  const oldWords = new Map(before ? wordsOf(before).map((word) => [word.address, word.raw]) : []);
  const oldObjects = new Map(before?.heap.objects.map((object) => [object.address, object]));
  const words = new Set<number>();
  const newObjects = new Set<number>();
  const counts = new Map<number, number>();

  for (const { address, raw, changed } of wordsOf(after)) {
    if (changed || (before && oldWords.get(address) !== raw)) words.add(address);
  }
  for (const { address, count, countChange } of after.heap.objects) {
    const old = oldObjects.get(address);
    if (before && !old) newObjects.add(address);
    const moved = old ? (count ?? 0) - (old.count ?? 0) : countChange;
    if (moved !== 0) counts.set(address, moved);
  }
  return { words, newObjects, counts };
}
