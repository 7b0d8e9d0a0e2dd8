/** A stretch of a channel that an arrow runs along. */
export interface Span {
  /** Arrows to one target share a lane, and so merge into one line. */
  target: string;
  from: number;
  to: number;
}

/** All that the arrows to one target cover of a channel. */
interface Extent {
  target: string;
  low: number;
  high: number;
  /** The targets whose lanes must come before this one's. */
  after?: string[];
}

/** An extent, with its place across the channel: strictly between 0 and 1. */
export interface Lane extends Extent {
  place: number;
}

/** Lines that are closer than this share of the channel are hard to tell apart. */
const minSpacing = 0.22;
/** Level lines that are fewer pixels apart than this seem to continue each other. */
const mistakable = 8;

/** The place of each target across one channel, such that no two lines overlap. */
export function assignLanes(spans: readonly Span[]): Map<string, number> {
  return placesOf(spread(extentsOf(spans)));
}

/**
 * The same for arrows that come in on one side at `from` and leave on the other at `to`. One that
 * leaves about where another comes in takes a later lane, or the two would read as a single line.
 */
export function assignCrossingLanes(spans: readonly Span[]): Map<string, number> {
  const entering = ({ target, to }: Span) =>
    spans.filter((other) => other.target !== target && Math.abs(other.from - to) < mistakable);
  const after = new Map(
    spans.map((span) => [span.target, entering(span).map(({ target }) => target)]),
  );
  return placesOf(
    spread(
      extentsOf(spans).map((extent) => ({ ...extent, after: after.get(extent.target) ?? [] })),
    ),
  );
}

/** How far an arrow may start from the middle of its word, the least first. */
const startShifts = [0, -2, 2, -4, 4, -6, 6];

/**
 * Where an arrow from the word at `y` starts, off the heights at which arrows to other targets
 * leave. Lanes alone cannot part two arrows that swap heights: each would seem to run straight on.
 */
export function startClearOf(y: number, leaving: readonly number[]): number {
  const room = (start: number) =>
    Math.min(Math.max(...startShifts), ...leaving.map((height) => Math.abs(height - start)));
  return startShifts
    .map((shift) => y + shift)
    .reduce((best, start) => (room(start) > room(best) ? start : best));
}

const placesOf = (lanes: Lane[]) => new Map(lanes.map(({ target, place }) => [target, place]));

/**
 * Lanes in a long channel. Only lines that meet make room for each other, so a change in one spot
 * moves nothing far away. The lanes already `taken` stay where they are.
 */
export function addLanes(spans: readonly Span[], taken: readonly Lane[]): Lane[] {
  const wishes = clusters(extentsOf(spans)).flatMap(spread);
  if (taken.length === 0) return wishes;

  const added: Lane[] = [];
  for (const wish of wishes) {
    const met = [...taken, ...added].filter((lane) => meet(lane, wish));
    const others = met.filter(({ target }) => target !== wish.target).map(({ place }) => place);
    const isClear = (place: number) =>
      others.every((other) => Math.abs(other - place) >= minSpacing);
    const joined = met.find(({ target }) => target === wish.target) ?? wish;
    const place = [joined.place, wish.place].find(isClear) ?? middleOfWidestGap(others);
    added.push({ ...wish, place });
  }
  return added;
}

const meet = (a: Extent, b: Extent) => a.low <= b.high && b.low <= a.high;

function extentsOf(spans: readonly Span[]): Extent[] {
  const extents = new Map<string, Extent>();
  for (const { target, from, to } of spans) {
    const known = extents.get(target);
    const low = Math.min(from, to, known?.low ?? from);
    extents.set(target, { target, low, high: Math.max(from, to, known?.high ?? to) });
  }
  return [...extents.values()];
}

/** Splits the extents wherever the channel is empty. */
function clusters(extents: readonly Extent[]): Extent[][] {
  const groups: Extent[][] = [];
  let reach = Number.NEGATIVE_INFINITY;
  for (const extent of extents.toSorted((a, b) => a.low - b.low)) {
    if (extent.low > reach) groups.push([]);
    groups.at(-1)?.push(extent);
    reach = Math.max(reach, extent.high);
  }
  return groups;
}

/** The shortest get the first lanes, which lets nested arrows pass each other without crossing. */
function spread(extents: readonly Extent[]): Lane[] {
  const lanes: Extent[][] = [];
  const waits = ({ after }: Extent) => Number(Boolean(after?.length));
  const length = ({ low, high }: Extent) => high - low;
  for (const extent of extents.toSorted((a, b) => waits(a) - waits(b) || length(a) - length(b))) {
    const precedes = ({ target }: Extent) => extent.after?.includes(target);
    const allowed = lanes.slice(lanes.findLastIndex((lane) => lane.some(precedes)) + 1);
    const free = allowed.find((lane) => !lane.some((other) => meet(other, extent)));
    if (free) free.push(extent);
    else lanes.push([extent]);
  }
  return lanes.flatMap((lane, index) =>
    lane.map((extent) => ({ ...extent, place: (index + 1) / (lanes.length + 1) })),
  );
}

function middleOfWidestGap(places: readonly number[]): number {
  let widest = { low: 0, high: 0 };
  let low = 0;
  for (const high of [...places, 1].sort((a, b) => a - b)) {
    if (high - low > widest.high - widest.low) widest = { low, high };
    low = high;
  }
  return (widest.low + widest.high) / 2;
}
