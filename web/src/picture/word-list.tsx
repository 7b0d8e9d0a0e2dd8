import type { ComponentChildren, JSX } from "preact";
import { useStore } from "../state/store.js";
import type { Viewport } from "../ui/viewport.js";

interface Props {
  label: string;
  viewport: Viewport;
  /** Without a width, it is as wide as its pane. */
  size: { width?: number; height: number };
  empty: boolean;
  /** The addresses of the words shown, in reading order. */
  addresses(): number[];
  /** A reference was chosen, which holds this address. */
  onFollow(address: number): void;
  /** The mouse is on the title of the frame with this address, or on none. */
  onPointFrame?(address: number | null): void;
  gestures?: JSX.HTMLAttributes<HTMLDivElement>;
  children: ComponentChildren;
}

/**
 * The scrolling surface of the stack or the heap. One set of handlers serves all its words, which
 * carry `data-word`; whatever is or refers to an object carries `data-object`.
 */
export function WordList(props: Props) {
  const { label, viewport, size, empty, addresses, onFollow, onPointFrame, gestures, children } =
    props;
  const { selectedWord, pointedObject } = useStore();
  const addressAt = (event: Event, kind: "word" | "object" | "frame") => {
    const address = (event.target as Element)
      .closest(`[data-${kind}]`)
      ?.getAttribute(`data-${kind}`);
    return address ? Number(address) : null;
  };
  const wordElement = (event: Event, address: number | null) =>
    (event.currentTarget as Element).querySelector<SVGElement>(`[data-word="${address}"]`);
  const followWord = (event: Event, address: number | null) => {
    const target = wordElement(event, address)?.dataset.object;
    if (target) onFollow(Number(target));
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Enter") followWord(event, selectedWord.value);
    const distance = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!distance) return;
    event.preventDefault();
    const all = addresses();
    const next = all[Math.max(0, all.indexOf(selectedWord.value ?? -1) + distance)];
    if (next === undefined) return;
    selectedWord.value = next;
    wordElement(event, next)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  };
  const onClick = (event: MouseEvent) => {
    const address = addressAt(event, "word");
    selectedWord.value = address === selectedWord.value ? null : address;
    followWord(event, address);
  };
  return (
    <div
      class="word-list"
      {...(!empty && { role: "listbox", tabIndex: 0, "aria-label": label, onKeyDown, onClick })}
      {...gestures}
      ref={viewport.attach}
      onPointerOver={(event) => {
        pointedObject.value = addressAt(event, "object");
        onPointFrame?.(addressAt(event, "frame"));
        // SVG has no tooltips from attributes, so the element around it shows them.
        const hinted = (event.target as Element).closest("svg [title]");
        event.currentTarget.firstElementChild?.setAttribute(
          "title",
          hinted?.getAttribute("title") ?? "",
        );
      }}
      onPointerLeave={() => {
        pointedObject.value = null;
        onPointFrame?.(null);
      }}
    >
      <div
        class="canvas"
        style={{ width: size.width && `${size.width}px`, height: `${size.height}px` }}
      >
        {children}
      </div>
    </div>
  );
}
