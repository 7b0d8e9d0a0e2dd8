/** Finds the structures in a heap: where each starts, and which reference each object hangs from. */

import type { Word } from "fool-toolchain";
import type { ObjectItem } from "./heap-items.js";
import type { LinkFields } from "./link-fields.js";

export interface Vertex {
  item: ObjectItem;
  /** Its forward fields or elements, with the object that hangs from each, if one does. */
  slots: { word: Word; child: Vertex | null }[];
}

export interface Preference {
  /** What the stack refers to, from its top down. Structures come in this order. */
  held: readonly number[];
  /** Where structures started before. A cycle has no start of its own, and keeps that one. */
  earlierRoots: readonly number[];
}

export function forestOf(
  items: readonly ObjectItem[],
  links: ReadonlyMap<string, LinkFields>,
  { held, earlierRoots }: Preference,
): Vertex[] {
  const vertices = new Map(items.map((item) => [item.object.address, vertexOf(item, links)]));
  const targetOf = ({ kind, raw }: Word) => (kind === "object" ? vertices.get(raw) : undefined);
  const targetsOf = ({ slots }: Vertex) => slots.flatMap(({ word }) => targetOf(word) ?? []);

  /** The vertices not yet `seen` that the root leads to, each before those that it refers to. */
  const explore = (root: Vertex, seen: Set<Vertex>) => {
    const finished: Vertex[] = [];
    const visit = (vertex: Vertex) => {
      if (seen.has(vertex)) return;
      seen.add(vertex);
      targetsOf(vertex).forEach(visit);
      finished.push(vertex);
    };
    visit(root);
    return finished.reverse();
  };

  const all = [...vertices.values()];
  const referred = new Set(all.flatMap(targetsOf));
  const candidates = [
    ...all.filter((vertex) => !referred.has(vertex)),
    ...[...earlierRoots, ...held].flatMap((address) => vertices.get(address) ?? []),
    ...all,
  ];
  const rankOf = ({ item }: Vertex) => held.indexOf(item.object.address) + 1 || held.length + 1;
  const found = new Set<Vertex>();
  const ranked = candidates
    .map((root) => ({ root, members: explore(root, found) }))
    .filter(({ members }) => members.length > 0)
    .map(({ root, members }) => ({
      root,
      rank: rankOf(root) <= held.length ? rankOf(root) : Math.min(...members.map(rankOf)),
    }))
    .sort((a, b) => a.rank - b.rank);

  // What two structures share is drawn in the first.
  const claimed = new Set<Vertex>();
  return ranked.flatMap(({ root }) => {
    const members = explore(root, claimed);
    hangFromDeepest(members, targetOf);
    return members.slice(0, 1);
  });
}

function vertexOf(item: ObjectItem, links: ReadonlyMap<string, LinkFields>): Vertex {
  const { kind, type, words } = item.object;
  const forward = links.get(type)?.forward;
  const leadsOn = (word: Word) =>
    kind === "array" ? word.kind === "object" : forward?.includes(word.name);
  return { item, slots: words.filter(leadsOn).map((word) => ({ word, child: null })) };
}

/** So a queue's `last` does not pull that node out of its line, and only cycles point backwards. */
function hangFromDeepest(members: Vertex[], targetOf: (word: Word) => Vertex | undefined): void {
  const places = new Map(members.map((vertex, index) => [vertex, index]));
  const hooks = new Map<Vertex, { slot: Vertex["slots"][number]; depth: number }>();
  for (const [index, vertex] of members.entries()) {
    const depth = (hooks.get(vertex)?.depth ?? 0) + 1;
    for (const slot of vertex.slots) {
      const target = targetOf(slot.word);
      if (!target || (places.get(target) ?? -1) <= index) continue;
      if (depth > (hooks.get(target)?.depth ?? 0)) hooks.set(target, { slot, depth });
    }
  }
  for (const [child, { slot }] of hooks) slot.child = child;
}
