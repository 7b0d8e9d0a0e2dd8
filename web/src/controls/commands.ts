import { prefer } from "../state/preferences.js";
import type { Store } from "../state/store.js";

export interface Command {
  description: string;
  /** "Ctrl" also stands for ⌘. Keys that type or move a cursor work only outside fields. */
  keys: readonly string[];
  run(): unknown;
  /** While this is true for the element that has the focus, nothing else gets these keys. */
  claims?(focused: Element): boolean;
}

/** What the buttons and the keyboard can do to the machine. */
export function machineCommands({ runControls, preferences }: Store) {
  const command = (description: string, keys: string[], run: () => unknown): Command => ({
    description,
    keys,
    run,
  });
  return {
    run: command("Run at full speed, to the end or a breakpoint", ["Ctrl+Enter"], () =>
      runControls.run(),
    ),
    stop: command("Stop", ["Escape"], () => runControls.stop()),
    step: command("Take one step", ["F7", "→"], () => runControls.step()),
    stepBack: command("Undo one step", ["Shift+F7", "←"], () => runControls.stepBack()),
    over: command("Step over a call", ["F8", "O"], () => runControls.step("over")),
    backOver: command("Step back over a call", ["Shift+F8", "Shift+O"], () =>
      runControls.stepBack("over"),
    ),
    out: command("Finish this call", ["F4", "U"], () => runControls.step("out")),
    backOut: command("Go back to before this call", ["Shift+F4", "Shift+U"], () =>
      runControls.stepBack("out"),
    ),
    rewind: command("Run backwards, to a breakpoint or the start", ["Ctrl+Shift+Enter"], () =>
      runControls.stepBack("continue"),
    ),
    restart: command("Go to the start", ["R"], () => runControls.seek(0)),
    play: command("Play or pause", ["P"], () =>
      runControls.activity.value === "playing" ? runControls.stop() : runControls.play(),
    ),
    stride: command("Step by source or by instruction", ["I"], () =>
      prefer(preferences, { stride: preferences.value.stride === "into" ? "instruction" : "into" }),
    ),
  };
}

export const hintFor = ({ description, keys }: Command) => `${description} (${keys.join(" or ")})`;
