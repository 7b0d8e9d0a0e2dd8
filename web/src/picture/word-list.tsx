import type { ComponentChildren } from "preact";
import { useStore } from "../state/store.js";
import type { Viewport } from "../ui/viewport.js";

interface Props {
  label: string;
  viewport: Viewport;
  height: number;
  empty: boolean;
  /** The addresses of the words shown, in reading order. */
  addresses(): number[];
  children: ComponentChildren;
}

/**
 * The scrolling surface of the stack or the heap. One set of handlers serves all its words, which
 * carry `data-word`; whatever is or refers to an object carries `data-object`.
 */
export function WordList({ label, viewport, height, empty, addresses, children }: Props) {
  const { selectedWord, pointedObject } = useStore();
  const addressAt = (event: Event, kind: "word" | "object") => {
    const address = (event.target as Element)
      .closest(`[data-${kind}]`)
      ?.getAttribute(`data-${kind}`);
    return address ? Number(address) : null;
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const distance = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!distance) return;
    event.preventDefault();
    const all = addresses();
    const next = all[Math.max(0, all.indexOf(selectedWord.value ?? -1) + distance)];
    if (next === undefined) return;
    selectedWord.value = next;
    const list = event.currentTarget as Element;
    list.querySelector(`[data-word="${next}"]`)?.scrollIntoView({ block: "nearest" });
  };
  const onClick = (event: MouseEvent) => {
    const address = addressAt(event, "word");
    selectedWord.value = address === selectedWord.value ? null : address;
  };
  return (
    <div
      class="word-list"
      {...(!empty && { role: "listbox", tabIndex: 0, "aria-label": label, onKeyDown, onClick })}
      ref={viewport.attach}
      onPointerOver={(event) => {
        pointedObject.value = addressAt(event, "object");
      }}
      onPointerLeave={() => {
        pointedObject.value = null;
      }}
    >
      <div class="canvas" style={{ height: `${height}px` }}>
        {children}
      </div>
    </div>
  );
}
