/** The toolchain counts code points in a line, and the editor counts UTF-16 units in the text. */

import type { Text } from "@codemirror/state";
import type { Range } from "fool-toolchain";
import { endOf, type Position } from "../program/ranges.js";

export function offsetOf(doc: Text, { line, column }: Position): number {
  if (line > doc.lines) return doc.length;
  const { from, text } = doc.line(Math.max(line, 1));
  let units = 0;
  for (let at = 1; at < column && units < text.length; at++) {
    units += (text.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  }
  return from + units;
}

export function spanOf(doc: Text, range: Range): { from: number; to: number } {
  const from = offsetOf(doc, range);
  return { from, to: Math.max(from, offsetOf(doc, endOf(range))) };
}

export function positionOf(doc: Text, offset: number): Position {
  const { number, from, text } = doc.lineAt(offset);
  return { line: number, column: [...text.slice(0, offset - from)].length + 1 };
}
