/**
 * The room between boxes, as a grid that arrows find their way through. An arrow never crosses a
 * box, and pays for each bend, for crossing another arrow, and most of all for running on one.
 */

import type { Point } from "./path.js";
import type { Box, Size } from "./placement.js";

/** Boxes and the middles of their words all lie on multiples of this. */
export const pitch = 7;
export const snap = (length: number) => Math.ceil(length / pitch - 0.001) * pitch;

export const [east, south, west, north] = [0, 1, 2, 3] as const;
export type Heading = 0 | 1 | 2 | 3;
const headings: readonly Heading[] = [east, south, west, north];

/** Where an arrow may start or end, and the way it runs there. */
export interface Port {
  at: Point;
  heading: Heading;
  cost?: number;
}

/** What is known of a cell, as bits. Most have never had an arrow, and need no look at the maps. */
const [besideBox, inBox, trodden] = [1, 2, 4];
const costs = { step: 2, besideBox: 3, bend: 9, merging: 1, crossing: 12, overlapping: 50 };
/** A search looks for the best way, then for a fair one, and at last heads straight for its goal. */
const attempts = [
  { haste: costs.step, steps: 1500, thrifty: false },
  { haste: 2 * costs.step, steps: 1500, thrifty: false },
  { haste: 12 * costs.step, steps: 8000, thrifty: true },
];

/** A cell, and the heading with which an arrow came to it. */
type State = number;

export class ArrowRouter {
  /** Only arrows that stay are in here; those `passing` are forgotten at every step. */
  readonly #lasting = new Map<State, string>();
  readonly #passing = new Map<State, string>();
  readonly #terrain: Uint8Array;
  readonly #columns: number;
  readonly #strides: number[];
  #taken = this.#lasting;
  /** Bounds the time that a dense graph takes. */
  #stepsLeft = 0;
  #reserve = 0;

  constructor({ width, height }: Size, boxes: Iterable<Box>) {
    const columns = Math.ceil(width / pitch) + 1;
    this.#columns = columns;
    this.#strides = [1, columns, -1, -columns];
    this.#terrain = new Uint8Array(columns * (Math.ceil(height / pitch) + 1));
    for (const { x, y, width, height } of boxes) {
      const first = this.#cellAt([x, y]);
      const [across, down] = [snap(width) / pitch, snap(height) / pitch];
      for (let row = -1; row <= down + 1; row++) {
        const start = first + row * columns;
        this.#terrain.fill(besideBox, start - 1, start + across + 2);
        if (row >= 0 && row <= down) this.#terrain.fill(inBox, start, start + across + 1);
      }
    }
    // A wall on the right keeps a search from going round to the next row.
    for (let cell = columns - 1; cell < this.#terrain.length; cell += columns)
      this.#terrain[cell] = inBox;
  }

  /** Begins a batch of arrows, and forgets the last batch unless that was `lasting`. */
  begin(kind: "lasting" | "passing", steps: number): void {
    this.#passing.clear();
    this.#taken = kind === "lasting" ? this.#lasting : this.#passing;
    this.#stepsLeft = steps;
    this.#reserve = 0.75 * steps;
  }

  /** It crosses no box, runs on no other arrow, and crosses at most so many. */
  isClear(corners: readonly Point[], target: string, crossings: number): boolean {
    const states = this.#statesAlong(corners);
    let crossed = 0;
    return states.every((state, index) => {
      if (index < states.length - 1 && this.#groundAt(state) & inBox) return false;
      const toll = this.#toll(state, target);
      return toll < costs.overlapping && (toll < costs.crossing || ++crossed <= crossings);
    });
  }

  take(corners: readonly Point[], target: string): void {
    for (const state of this.#statesAlong(corners)) {
      this.#taken.set(state, target);
      this.#terrain[state >> 2] = this.#groundAt(state) | trodden;
    }
  }

  /** The corners of a cheap way, by A*; null if there is none, or no time to find it. */
  search(starts: readonly Port[], ends: readonly Port[], target: string): Point[] | null {
    for (const attempt of attempts) {
      if (!attempt.thrifty && this.#stepsLeft < this.#reserve) continue;
      const found = this.#search(starts, ends, target, attempt);
      if (found) return found;
    }
    return null;
  }

  #search(
    starts: readonly Port[],
    ends: readonly Port[],
    target: string,
    { haste, steps }: (typeof attempts)[number],
  ): Point[] | null {
    const goals = new Map(ends.map((end) => [this.#stateOf(end), end]));
    const xs = ends.map(({ at }) => at[0] / pitch);
    const ys = ends.map(({ at }) => snap(at[1]) / pitch);
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const [top, bottom] = [Math.min(...ys), Math.max(...ys)];

    const visits = new Map<State, { cost: number; from: State; done: boolean }>();
    /** By their estimates, which are small whole numbers. */
    const waiting: (State[] | null)[] = [];
    let cheapest = Infinity;
    const offer = (state: State, cost: number, from: State) => {
      const known = visits.get(state);
      if (known && (known.done || known.cost <= cost)) return;
      visits.set(state, { cost, from, done: false });
      const x = (state >> 2) % this.#columns;
      const y = ((state >> 2) - x) / this.#columns;
      const [across, down] = [Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0)];
      const mustBend = (state % 2 === east ? down : across) > 0;
      const estimate = cost + haste * (across + down) + (mustBend ? costs.bend : 0);
      while (waiting.length <= estimate) waiting.push(null);
      if (!waiting[estimate]?.push(state)) waiting[estimate] = [state];
      cheapest = Math.min(cheapest, estimate);
    };
    for (const start of starts) offer(this.#stateOf(start), start.cost ?? 0, -1);

    while (cheapest < waiting.length && steps > 0 && this.#stepsLeft > 0) {
      const state = waiting[cheapest]?.pop();
      const visit = state === undefined ? undefined : visits.get(state);
      if (state === undefined) cheapest++;
      if (state === undefined || !visit || visit.done) continue;
      const here = this.#groundAt(state);
      const end = here & inBox && goals.get(state);
      if (end) return [...this.#cornersBefore(state, (at) => visits.get(at)?.from ?? -1), end.at];
      visit.done = true;
      steps--;
      this.#stepsLeft--;

      const cell = state >> 2;
      for (const heading of headings) {
        const turns = heading !== (state & 3);
        if (turns && (visit.from < 0 || heading % 2 === state % 2)) continue;
        const next = (cell + (this.#strides[heading] ?? 0)) * 4 + heading;
        const ground = this.#groundAt(next);
        if (ground & inBox && !goals.has(next)) continue;
        const cost =
          costs.step +
          (ground & besideBox ? costs.besideBox : 0) +
          (ground & inBox ? (goals.get(next)?.cost ?? 0) : 0) +
          (turns ? costs.bend * (here & besideBox ? 2 : 1) : 0);
        offer(next, visit.cost + cost + this.#toll(next, target), state);
      }
    }
    return null;
  }

  #cornersBefore(last: State, before: (state: State) => State): Point[] {
    const corners: Point[] = [];
    for (let state = last, from = before(last); from >= 0; state = from, from = before(from)) {
      if ((from & 3) === (state & 3) && before(from) >= 0) continue;
      const column = (from >> 2) % this.#columns;
      corners.unshift([column * pitch, (((from >> 2) - column) / this.#columns) * pitch]);
    }
    return corners;
  }

  /** What the other arrows add to the cost of a step. */
  #toll(state: State, target: string): number {
    if (!(this.#groundAt(state) & trodden)) return 0;
    const at = (heading: number) => {
      const other = (state & ~3) | (heading & 3);
      return this.#lasting.get(other) ?? this.#passing.get(other);
    };
    const same = at(state);
    if ((same !== undefined && same !== target) || at(state + 2)) return costs.overlapping;
    if (same) return costs.merging;
    const crossed = at(state + 1) ?? at(state + 3);
    return crossed !== undefined && crossed !== target ? costs.crossing : 0;
  }

  #statesAlong(corners: readonly Point[]): State[] {
    const states: State[] = [];
    for (const [index, to] of corners.entries()) {
      const from = corners[index - 1];
      if (!from) continue;
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      const heading = dx > 0 ? east : dx < 0 ? west : dy > 0 ? south : north;
      const last = this.#cellAt(to);
      for (let cell = this.#cellAt(from); cell !== last; ) {
        cell += this.#strides[heading] ?? 0;
        states.push(cell * 4 + heading);
      }
    }
    return states;
  }

  #groundAt(state: State): number {
    return this.#terrain[state >> 2] ?? inBox;
  }

  #stateOf = ({ at, heading }: Port): State => this.#cellAt(at) * 4 + heading;

  #cellAt([x, y]: Point): number {
    return (snap(y) / pitch) * this.#columns + snap(x) / pitch;
  }
}
