import type { Command } from "./commands.js";

const names: Record<string, string> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  " ": "Space",
};

function keyName({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const name = names[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  // A symbol such as "?" already tells whether Shift was needed for it.
  const shift = shiftKey && !/^[^A-Z]$/.test(key.toUpperCase());
  const parts = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shift && "Shift", name];
  return parts.filter(Boolean).join("+");
}

/** Keys that mean nothing to the editor or to a field, and those of a presenter's remote. */
const isAlwaysFree = (name: string) => /^Ctrl\+|^Page|F\d+$/.test(name);

/** Runs commands for the keys pressed within `target`. Gives a function that ends that. */
export function listenForShortcuts(target: EventTarget, commands: readonly Command[]): () => void {
  const listening = new AbortController();
  const listen = (capture: boolean) => {
    const handle = (event: Event) => {
      if (!(event instanceof KeyboardEvent) || event.defaultPrevented) return;
      const name = keyName(event);
      const command = commands.find(({ keys }) => keys.includes(name));
      const origin = event.composedPath()[0] as Element;
      if (capture && command?.claims?.(origin)) {
        event.preventDefault();
        event.stopPropagation();
        return void command.run();
      }
      // Free keys are taken on the way down, before the editor sees them; others only if left over.
      if (!command || isAlwaysFree(name) !== capture || origin.closest?.("dialog")) return;
      if (name !== "Escape") {
        if (!capture && origin.closest?.("input, select, textarea, [contenteditable]")) return;
        if (name === "Space" && origin.closest?.("button")) return;
        event.preventDefault();
        event.stopPropagation();
      }
      command.run();
    };
    target.addEventListener("keydown", handle, { capture, signal: listening.signal });
  };
  listen(true);
  listen(false);
  return () => listening.abort();
}
