/** Presenter mode: the whole playground, magnified, with few controls and a remote's keys. */

import { batch, type Signal, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { paneNames } from "../program/scene.js";
import { prefer } from "../state/preferences.js";
import { type Store, useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { type Command, machineCommands } from "./commands.js";
import { listenForShortcuts } from "./shortcuts.js";

/** Every screen shows about this much of the playground, so type is as large on any projector. */
const stage = { width: 860, height: 480 };

export const presenterScale = (width: number, height: number) =>
  Math.max(1, Math.min(width / stage.width, height / stage.height));

export function startPresenting(store: Store): void {
  store.presenting.value = true;
  (document.activeElement as HTMLElement | null)?.blur();
  // Where the full screen is refused, the window will do.
  document.documentElement.requestFullscreen?.().catch(() => {});
  // Otherwise the browser takes Escape for itself, to leave the full screen.
  const { keyboard } = navigator as { keyboard?: { lock(keys: string[]): Promise<void> } };
  keyboard?.lock(["Escape"]).catch(() => {});
}

function stopPresenting(store: Store): void {
  batch(() => {
    store.presenting.value = false;
    store.maximised.value = null;
  });
  if (document.fullscreenElement) document.exitFullscreen();
}

const views = [
  [null, "All panes"],
  ["source", "Source"],
  ["assembly", "Assembly"],
  ["stack", "Stack"],
  ["heap", "Heap"],
  ["output", "Output"],
  ["picture", "Stack and heap"],
] as const;

export const presenterKeys = {
  forward: { description: "Take one step", keys: ["PageDown", "↓", "→", "Space"] },
  back: { description: "Undo one step", keys: ["PageUp", "↑", "←"] },
  play: { description: "Play or pause", keys: ["F5", "Shift+F5"] },
  blank: { description: "Blank the screen", keys: [".", "B"] },
  detail: { description: "Show the simple or the full stack", keys: ["V"] },
  maximise: { description: "Maximise one pane, or show all panes", keys: ["1 to 6", "0"] },
  leave: {
    description: "Stop playing. If nothing plays, show all panes, and then leave",
    keys: ["Escape"],
  },
};

function presenterCommands(
  store: Store,
  blank: Signal<boolean>,
  isTyping: () => boolean,
): Command[] {
  const { maximised, preferences, runControls } = store;
  const { step, stepBack, play } = machineCommands(store);
  const maximise = (view: typeof maximised.value) => {
    maximised.value = view === maximised.value || !isOffered(store, view) ? null : view;
  };
  const switchDetail = () =>
    prefer(preferences, { stackView: preferences.value.stackView === "full" ? "simple" : "full" });
  const toggleBlank = () => {
    blank.value = !blank.value;
  };
  const leave = () => {
    if (!runControls.idle) runControls.stop();
    else if (blank.value) toggleBlank();
    else if (maximised.value) maximise(null);
    else stopPresenting(store);
  };
  // A click in the source only points at something. The keys are the remote's until text is typed.
  const claims = (focused: Element) => !isTyping() && focused.closest(".cm-content") !== null;
  return [
    { ...presenterKeys.forward, run: step.run, claims },
    { ...presenterKeys.back, run: stepBack.run, claims },
    { ...presenterKeys.play, run: play.run },
    { ...presenterKeys.blank, run: toggleBlank, claims },
    { ...presenterKeys.detail, run: switchDetail },
    { ...presenterKeys.leave, run: leave, claims: () => !runControls.idle },
    ...views.map(([view, description], index) => ({
      description,
      keys: [`${index}`],
      run: () => maximise(view),
    })),
  ];
}

/** A link may have left some panes out. */
function isOffered({ panes }: Store, view: (typeof views)[number][0]): boolean {
  const needed = paneNames.filter(
    (name) => name === view || (view === "picture" && (name === "stack" || name === "heap")),
  );
  return needed.every((name) => panes.value.includes(name));
}

/** It is there only while presenting. */
export function PresenterTools() {
  const store = useStore();
  const blank = useSignal(false);
  useLayoutEffect(() => {
    const { workspace, machine, runControls } = store;
    // Text has been typed if the source is no longer what it was at the last click or step.
    let source = workspace.source.peek();
    const endTyping = () => {
      source = workspace.source.peek();
    };
    const commands = presenterCommands(store, blank, () => workspace.source.peek() !== source);
    const listening = new AbortController();
    addEventListener("pointerdown", endTyping, listening);
    // Some browsers do not give Escape to a page on the full screen.
    const stopInWindow = () => document.fullscreenElement || runControls.stop();
    addEventListener("fullscreenchange", stopInWindow, listening);
    const stopListening = listenForShortcuts(document, commands);
    const stopWatching = machine.step.subscribe(() => runControls.moved && endTyping());
    return () => {
      listening.abort();
      stopListening();
      stopWatching();
    };
  }, [store]);
  const offered = views.filter(([view]) => isOffered(store, view));
  return (
    <div class="presenter-tools">
      <select
        aria-label="Panes shown"
        title="Maximise a pane (1 to 6, and 0 for all)"
        value={store.maximised.value ?? ""}
        onChange={({ currentTarget }) => {
          store.maximised.value = offered[currentTarget.selectedIndex]?.[0] ?? null;
        }}
      >
        {offered.map(([view, text]) => (
          <option key={text} value={view ?? ""}>
            {text}
          </option>
        ))}
      </select>
      <Button label="Exit" hint="Stop presenting (Escape)" onClick={() => stopPresenting(store)} />
      {blank.value && (
        <button
          type="button"
          class="blank"
          aria-label="Show the screen"
          onClick={() => {
            blank.value = false;
          }}
        />
      )}
    </div>
  );
}
