import type { Session, Snapshot, SnapshotWindow, Stop } from "fool-toolchain";
import type { Moment, Move, MoveRequest, Stops } from "./protocol.js";

/** A long move reports back this often, which keeps the picture live and Stop prompt. */
const sliceMilliseconds = 50;
const chunk = { budget: 250_000 };
/** How far a newly loaded program is run in advance, to give the timeline its length. */
const scouting = { budget: 1_000_000 };
const showcaseSamples = 80;

/** Moves a debug session in slices of bounded time. */
export class Pilot {
  /** The whole run is known, and it puts nothing on the heap. */
  readonly heapless: boolean;
  readonly #session: Session;
  #stops = "";
  #step = 0;

  constructor(session: Session) {
    this.#session = session;
    session.seek(Number.MAX_SAFE_INTEGER, scouting);
    const { status, heap, registers } = session.snapshot({ frames: 0, objects: 0 });
    const tables = heap.tables.some(({ entries }) => entries.length > 0);
    this.heapless = status !== "running" && heap.allocated === 0 && registers.hp === 0 && !tables;
    session.seek(0);
  }

  dispose(): void {
    this.#session.dispose();
  }

  move({ move, stops, window }: MoveRequest): Moment {
    this.#setStops(stops);
    const deadline = performance.now() + sliceMilliseconds;
    let stop = this.#begin(move);
    while (stop === "paused" && performance.now() < deadline) stop = this.#session.resume(chunk);

    const timeline = this.#session.timeline();
    let snapshot = this.#session.snapshot(window);
    if (move.kind === "step" && move.motion === "into" && !move.backward) {
      // A collection in the middle of a source step is worth stopping for.
      const passed = timeline.collections.find((at) => at > this.#step && at < snapshot.step);
      if (passed !== undefined) {
        stop = this.#session.seek(passed);
        snapshot = this.#session.snapshot(window);
      }
    }
    this.#step = snapshot.step;
    const collected = stop !== "paused" && snapshot.heap.collection !== null;
    // Whoever asked to stop at one instruction wants to hear of that one.
    const atInstruction =
      move.kind === "last-write" ||
      stop === "watchpoint" ||
      (stop === "breakpoint" && stops.addresses.includes(snapshot.registers.ip));
    return {
      stop,
      snapshot,
      timeline,
      sourceStep: stop === "paused" || atInstruction ? "" : this.#session.explainStep(),
      beforeCollection: collected ? this.#peekBack(window) : null,
    };
  }

  #begin(move: Move): Stop {
    const session = this.#session;
    switch (move.kind) {
      case "step":
        return session[move.backward ? "stepBack" : "step"](move.motion, chunk);
      case "seek":
        return session.seek(move.step, chunk);
      case "last-write":
        return session.seekLastWrite(move.address, chunk);
      case "showcase":
        return session.seek(this.#richestStep());
      case "resume":
        return session.resume(chunk);
      case "stay":
        return "done";
    }
  }

  #setStops(stops: Stops): void {
    const key = JSON.stringify(stops);
    if (key === this.#stops) return;
    this.#stops = key;
    this.#session.setBreakpoints({ lines: stops.lines, addresses: stops.addresses });
    this.#session.setWatchpoints(stops.watches);
  }

  #peekBack(window: SnapshotWindow): Snapshot {
    this.#session.seek(this.#step - 1);
    const snapshot = this.#session.snapshot(window);
    this.#session.seek(this.#step);
    return snapshot;
  }

  #richestStep(): number {
    const { steps } = this.#session.timeline();
    let best = { step: 0, richness: 0 };
    for (let sample = 0; sample < showcaseSamples; sample++) {
      this.#session.seek(Math.floor((steps * sample) / showcaseSamples));
      this.#session.step("into");
      const snapshot = this.#session.snapshot();
      const candidate = { step: snapshot.step, richness: richness(snapshot) };
      if (candidate.richness > best.richness) best = candidate;
    }
    return best.step;
  }
}

/** Highest for a picture that fills one screen, in the thick of a call rather than at its edges. */
function richness({ frames, heap, next, registers }: Snapshot): number {
  const closeness = (count: number, ideal: number) => 1 / (1 + Math.abs(count - ideal) / ideal);
  const width = next?.range ? next.range.endColumn - next.range.column : 0;
  const inBody = width > 1 && frames[0]?.address === registers.fp;
  return closeness(frames.length, 3) + closeness(heap.objects.length, 6) + (inBody ? 1 : 0);
}
