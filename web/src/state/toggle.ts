import type { Signal } from "@preact/signals";

/** Adds an item to a list, or takes it out if it is there. */
export function toggle<Item>(list: Signal<readonly Item[]>, item: Item): void {
  const others = list.value.filter((other) => other !== item);
  list.value = others.length < list.value.length ? others : [...others, item];
}
