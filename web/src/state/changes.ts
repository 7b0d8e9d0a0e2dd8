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
  const oldObjects = new Map(before?.heap.objects.map((object) => [object.address, object]));
  const words = new Set<number>();
  const newObjects = new Set<number>();
  const counts = new Map<number, number>();

  const compare = (old: readonly Word[], now: readonly Word[]) => {
    const oldValues = old === now ? null : new Map(old.map(({ address, raw }) => [address, raw]));
    for (const { address, raw, changed } of now) {
      if (changed || (before && oldValues && oldValues.get(address) !== raw)) words.add(address);
    }
  };
  compare(before ? stackWordsOf(before) : [], stackWordsOf(after));
  for (const object of after.heap.objects) {
    const { address, count, countChange } = object;
    const old = oldObjects.get(address);
    compare(old?.words ?? [], object.words);
    if (before && !old) newObjects.add(address);
    const moved = old ? (count ?? 0) - (old.count ?? 0) : countChange;
    if (moved !== 0) counts.set(address, moved);
  }
  return { words, newObjects, counts };
}

const stackWordsOf = ({ frames }: Snapshot) => frames.flatMap(({ words }) => words);
