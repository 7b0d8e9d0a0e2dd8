/** A stretch of a channel that an arrow runs along. */
export interface Span {
  /** Arrows to one target share a lane, and so merge into one line. */
  target: string;
  from: number;
  to: number;
}

/**
 * Gives each target a lane of one channel, such that no two lines overlap. The shortest get the
 * first lanes, which lets nested arrows pass each other without crossing.
 * The result maps a target to its place across the channel, strictly between 0 and 1.
 */
export function assignLanes(spans: readonly Span[]): Map<string, number> {
  const extents = new Map<string, { low: number; high: number }>();
  for (const { target, from, to } of spans) {
    const known = extents.get(target);
    extents.set(target, {
      low: Math.min(from, to, known?.low ?? from),
      high: Math.max(from, to, known?.high ?? to),
    });
  }

  const lanes: { low: number; high: number }[][] = [];
  const laneOf = new Map<string, number>();
  const shortestFirst = [...extents].sort(([, a], [, b]) => a.high - a.low - (b.high - b.low));
  for (const [target, extent] of shortestFirst) {
    const free = lanes.findIndex((lane) =>
      lane.every(({ low, high }) => high < extent.low || low > extent.high),
    );
    const lane = free >= 0 ? free : lanes.push([]) - 1;
    lanes[lane]?.push(extent);
    laneOf.set(target, lane);
  }
  return new Map([...laneOf].map(([target, lane]) => [target, (lane + 1) / (lanes.length + 1)]));
}
