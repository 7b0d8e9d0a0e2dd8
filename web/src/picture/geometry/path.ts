export type Point = readonly [x: number, y: number];

const cornerRadius = 6;
const headLength = 6;
const headHalfWidth = 3.5;

/** The point at `distance` from `from` towards `to`, but no further than halfway. */
function towards(from: Point, to: Point, distance: number): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const share = length === 0 ? 0 : Math.min(distance / length, 0.5);
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

const format = ([x, y]: Point) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;

/** SVG path data through the points, with rounded corners. */
export function roundedPath(points: readonly Point[]): string {
  return points
    .map((point, index) => {
      const before = points[index - 1];
      const after = points[index + 1];
      if (!before) return `M${format(point)}`;
      if (!after) return `L${format(point)}`;
      const enter = towards(point, before, cornerRadius);
      const leave = towards(point, after, cornerRadius);
      return `L${format(enter)}Q${format(point)} ${format(leave)}`;
    })
    .join("");
}

/** SVG path data for a triangle whose tip is the last point. */
export function arrowHead(points: readonly Point[]): string {
  const [before, tip] = points.slice(-2);
  if (!before || !tip) return "";
  const dx = Math.sign(tip[0] - before[0]);
  const dy = Math.sign(tip[1] - before[1]);
  const corner = (side: number): Point => [
    tip[0] - dx * headLength + dy * side * headHalfWidth,
    tip[1] - dy * headLength + dx * side * headHalfWidth,
  ];
  return `M${format(corner(1))}L${format(tip)}L${format(corner(-1))}Z`;
}
