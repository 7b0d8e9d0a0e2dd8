import type { Owned } from "./core.js";
import type { ProgramHandle, RunHandle, RunSettings } from "./fool.js";
import type { RunResult } from "./program-types.js";
import { parse } from "./text.js";
import type { AsyncRunOptions } from "./toolchain-types.js";

/** V8 switches to optimised code only between calls into WebAssembly, so no call may be long. */
const sliceSteps = 2 ** 21;

/** How long an asynchronous run keeps the thread before it lets other work in. */
const turnMilliseconds = 8;

const states = ["running", "waiting-for-input", "finished"] as const;
type State = (typeof states)[number];

export type Run = Owned<RunHandle>;

/** Takes over `program`. */
export function startRun(program: Owned<ProgramHandle>, settings: RunSettings): Run {
  return program.consume(() => program.derive((handle, { Run }) => new Run(handle, settings)));
}

function advance(run: Run, steps: number): State {
  return states[run.call((handle) => handle.advance(steps))] as State;
}

/** Slices start small, because a step may take a thousand times longer under `gcStress`. */
export function advanceTurn(run: Run): State {
  const end = performance.now() + turnMilliseconds;
  for (let steps = sliceSteps / 256; ; steps *= 4) {
    const state = advance(run, steps);
    if (state !== "running" || steps === sliceSteps || performance.now() >= end) return state;
  }
}

function resultOf(run: Run): RunResult {
  return parse(run.call((handle) => handle.json()));
}

export function finish(run: Run): RunResult {
  while (advance(run, sliceSteps) === "running");
  return resultOf(run);
}

export async function finishAsync(run: Run, options: AsyncRunOptions): Promise<RunResult> {
  const { signal, onOutput } = options;
  for (;;) {
    const state = advanceTurn(run);
    if (onOutput) {
      const values = run.call((handle) => handle.takeOutput(true));
      if (values.length > 0) onOutput(Array.from(values));
    }
    if (state === "running") await nextTask();
    signal?.throwIfAborted();
    if (state !== "running") return resultOf(run);
  }
}

/** Not a timer: browsers delay those by 4 ms, and by a second in a hidden tab. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
