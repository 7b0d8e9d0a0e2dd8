/** What is written on a row of a frame. */

import type { Frame, StackWord } from "fool-toolchain";

export interface WordLabels {
  address: string;
  name: string;
  type: string;
  role: string;
  /** Which of the two words of a function value it is. */
  half: string;
  value: string;
}

/** All the stack's addresses begin alike, so of long ones the end is enough. */
export const shortAddress = (address: number) =>
  address < 100_000 ? `${address}` : `…${`${address}`.slice(-3)}`;

/** The value that a function is about to return. */
export const isResult = ({ role, name }: StackWord) => role === "temporary" && name === "result";

/** It stands before the text of the call, if that is known. */
export const preparingText = (call: string) => `preparing ${call ? "the" : "a"} call`;

function roleOf(word: StackWord): string {
  if (isResult(word)) return "to return";
  return word.role === "temporary" && word.call ? "returned" : word.role.replace("-", " ");
}

/** From the frame's `fp`; empty where the machine numbers a frame's cells in its own way. */
export function offsetOf(word: StackWord, frame: Frame): string {
  if (frame.words.some(({ name }) => name.startsWith("cell "))) return "";
  const offset = word.address - frame.address;
  return offset === 0 ? "fp" : offset > 0 ? `+${offset}` : `−${-offset}`;
}

export function labelsOf(word: StackWord, full: boolean): WordLabels {
  const { kind, type, raw, text, role, call } = word;
  const isReturned = role === "temporary" && call !== undefined && !isResult(word);
  // Other compilers' variables have only their offsets for names.
  const name = isReturned ? call : full && /^fp[+-]/.test(word.name) ? "" : word.name;
  return {
    address: shortAddress(word.address),
    name,
    type: name && !isReturned ? type : "",
    role: full || !name || role === "temporary" ? roleOf(word) : "",
    half: (kind === "frame" || kind === "code") && type.includes("->") ? kind : "",
    value: kind === "frame" ? text.replace(`${raw}`, shortAddress(raw)) : text,
  };
}
