import { checkKeys, choice, integer, maxWord, minWord, words } from "./arguments.js";
import { disposeKey, dropped, type Owned } from "./core.js";
import type { Motion, MoveOptions, Session, SnapshotWindow, Stop } from "./debug-types.js";
import type { SessionHandle } from "./fool.js";
import { stepCount } from "./settings.js";
import { decode, parse } from "./text.js";

const motions: Motion[] = ["instruction", "into", "over", "out", "continue"];
const stops: Stop[] = ["done", "paused", "breakpoint", "watchpoint", "start", "end"];
const windowKeys = [
  "firstFrame",
  "frames",
  "firstAddress",
  "objects",
  "words",
  "output",
  "nearest",
] as const;

/** Movements are sliced for the same reason as runs. */
const sliceSteps = 1_000_000;

export function wrapSession(owned: Owned<SessionHandle>): Session & Disposable {
  // Every method reaches the session through this, so it lives as long as any of them does.
  const call = <T>(action: (handle: SessionHandle) => T): T => owned.call(action);
  dropped.register(call, owned, owned);

  function travel(options: MoveOptions, begin: (handle: SessionHandle, budget: number) => number) {
    checkKeys("options", options, ["budget"]);
    let left = stepCount("budget", options.budget, 1) ?? Infinity;
    let stop = stops[call((handle) => begin(handle, Math.min(left, sliceSteps)))];
    while (stop === "paused" && left > sliceSteps) {
      left -= sliceSteps;
      stop = stops[call((handle) => handle.resume(Math.min(left, sliceSteps)))];
    }
    return stop as Stop;
  }

  function move(motion: Motion, backward: boolean, options: MoveOptions): Stop {
    const index = choice("motion", motion, motions);
    return travel(options, (handle, budget) => handle.move(index, backward, budget));
  }

  function dispose(): void {
    dropped.unregister(owned);
    owned.dispose();
  }

  return {
    step: (motion = "instruction", options = {}) => move(motion, false, options),
    stepBack: (motion = "instruction", options = {}) => move(motion, true, options),
    seek(step, options = {}) {
      const target = step === Infinity ? Number.MAX_SAFE_INTEGER : step;
      integer("step", target, 0, Number.MAX_SAFE_INTEGER);
      return travel(options, (handle, budget) => handle.seek(target, budget));
    },
    seekLastWrite(address, options = {}) {
      integer("address", address, minWord, maxWord);
      return travel(options, (handle, budget) => handle.seekLastWrite(address, budget));
    },
    resume: (options = {}) => travel(options, (handle, budget) => handle.resume(budget)),
    setBreakpoints(breakpoints) {
      checkKeys("breakpoints", breakpoints, ["lines", "addresses"]);
      const lines = words("lines", breakpoints.lines ?? []);
      const addresses = words("addresses", breakpoints.addresses ?? []);
      call((handle) => handle.setBreakpoints(lines, addresses));
    },
    setWatchpoints(addresses) {
      const watched = words("addresses", addresses);
      call((handle) => handle.setWatchpoints(watched));
    },
    snapshot(window = {}) {
      const limits = windowLimits(window);
      return parse(call((handle) => handle.snapshot(limits)));
    },
    explainStep: () => decode(call((handle) => handle.explainStep())),
    timeline: () => parse(call((handle) => handle.timeline())),
    dispose,
    [disposeKey]: dispose,
  };
}

function windowLimits(window: SnapshotWindow): Record<string, number> {
  checkKeys("window", window, windowKeys);
  const limits: Record<string, number> = {};
  for (const key of windowKeys) {
    const limit = window[key];
    if (limit === undefined) continue;
    limits[key] = limit === Infinity ? maxWord : integer(key, limit, 0, maxWord);
  }
  return limits;
}
