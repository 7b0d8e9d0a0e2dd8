import { prefer } from "../state/preferences.js";
import type { Store } from "../state/store.js";

export interface Command {
  description: string;
  /** "Ctrl" also stands for ⌘. Keys that type or move a cursor work only outside fields. */
  keys: readonly string[];
  run(): unknown;
}

/** What the buttons and the keyboard can do to the machine. */
export function machineCommands({ transport, preferences }: Store) {
  const command = (description: string, keys: string[], run: () => unknown): Command => ({
    description,
    keys,
    run,
  });
  return {
    run: command("Run at full speed, to the end or a breakpoint", ["Ctrl+Enter"], () =>
      transport.run(),
    ),
    stop: command("Stop", ["Escape"], () => transport.stop()),
    step: command("Take one step", ["F7", "→"], () => transport.step()),
    stepBack: command("Undo one step", ["Shift+F7", "←"], () => transport.stepBack()),
    over: command("Step over a call", ["F8", "O"], () => transport.step("over")),
    backOver: command("Back over a call", ["Shift+F8", "Shift+O"], () =>
      transport.stepBack("over"),
    ),
    out: command("Finish this call", ["F4", "U"], () => transport.step("out")),
    backOut: command("Back to before this call", ["Shift+F4", "Shift+U"], () =>
      transport.stepBack("out"),
    ),
    rewind: command("Run backwards, to a breakpoint or the start", ["Ctrl+Shift+Enter"], () =>
      transport.stepBack("continue"),
    ),
    restart: command("Go to the start", ["R"], () => transport.seek(0)),
    play: command("Play or pause", ["P"], () =>
      transport.activity.value === "playing" ? transport.stop() : transport.play(),
    ),
    stride: command("Step by source or by instruction", ["I"], () =>
      prefer(preferences, { stride: preferences.value.stride === "into" ? "instruction" : "into" }),
    ),
  };
}

export const hintFor = ({ description, keys }: Command) => `${description} (${keys.join(" or ")})`;
