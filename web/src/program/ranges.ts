import type { Range } from "fool-toolchain";

/** Both start at 1, and a column counts code points. */
export interface Position {
  line: number;
  column: number;
}

const compare = (a: Position, b: Position) => a.line - b.line || a.column - b.column;
export const endOf = (range: Range): Position => ({ line: range.endLine, column: range.endColumn });

function contains(range: Range, position: Position): boolean {
  return compare(range, position) <= 0 && compare(position, endOf(range)) < 0;
}

export function encloses(outer: Range, inner: Range): boolean {
  return compare(outer, inner) <= 0 && compare(endOf(inner), endOf(outer)) <= 0;
}

/** The smallest of the items' ranges around a position. */
export function innermostRange(
  items: readonly { range: Range | null }[],
  position: Position,
): Range | null {
  let best: Range | null = null;
  for (const { range } of items) {
    if (range && contains(range, position) && (!best || encloses(best, range))) best = range;
  }
  return best;
}
