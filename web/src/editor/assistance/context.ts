/** What can be known of a text that is being typed, and so seldom compiles. */

import { syntaxTree } from "@codemirror/language";
import { type EditorState, Text } from "@codemirror/state";
import { languages } from "../../program/languages.js";
import type { Store } from "../../state/store.js";
import type { Name } from "../../worker/names.js";
import { offsetOf, positionOf } from "../positions.js";

export const languageOf = ({ workspace }: Store) => workspace.language.value ?? "lcmc";
export const isAssembly = (store: Store) => languages[languageOf(store)].assembly;

export const inComment = (state: EditorState, offset: number) =>
  syntaxTree(state).resolveInner(offset, -1).name === "comment";

/** Offsets stay as they are. */
export function withoutComments(store: Store, { doc }: EditorState): string {
  const toLineEnd = languages[languageOf(store)].lineComments.map((start) => `|${start}[^\\n]*`);
  const comments = new RegExp(`/\\*.*?(?:\\*/|$)${toLineEnd.join("")}`, "gs");
  return doc.toString().replace(comments, (comment) => " ".repeat(comment.length));
}

/** The word around an offset. In assembly it may hold `$` and `.` too. */
export function wordAt(store: Store, { doc }: EditorState, offset: number) {
  const line = doc.lineAt(offset);
  for (const { 0: text, index } of line.text.matchAll(isAssembly(store) ? /[\w$.]+/g : /\w+/g)) {
    const from = line.from + index;
    if (from <= offset && offset <= from + text.length)
      return { from, to: from + text.length, text };
  }
  return null;
}

/** Each label of assembly, with the offset of its definition. */
export function labelsOf(store: Store, state: EditorState): Map<string, number> {
  const definitions = withoutComments(store, state).matchAll(/(?<![\w$.])[\w$.]+(?=\s*:)/g);
  return new Map([...definitions].map(({ 0: label, index }) => [label, index]));
}

type Stretch = { from: number; to: number };

/** The one stretch, of the text now, outside which two texts are the same. */
function changedStretch(before: string, now: string): Stretch {
  const shorter = Math.min(before.length, now.length);
  let from = 0;
  while (from < shorter && before[from] === now[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return { from, to: now.length - tail };
}

/** The offset in `old` that stands for one in `doc`, given the stretch that has changed. */
function offsetBefore(old: Text, doc: Text, { from, to }: Stretch, offset: number): number {
  const growth = doc.length - old.length;
  if (offset >= to && offset > from) return offset - growth;
  const editedApart = old.lineAt(from).number < old.lineAt(to - growth).number;
  if (!editedApart || offset - from < to - offset) return Math.min(offset, from);
  // Of several edits, this is nearer the last: its line is found by counting from the end.
  const line = doc.lineAt(offset);
  const oldLine = old.line(Math.max(1, old.lines - (doc.lines - line.number)));
  return oldLine.from + Math.min(offset - line.from, changedStretch(oldLine.text, line.text).from);
}

export interface Surroundings {
  /** `offset` is where it is declared in the text now. */
  names: (Name & { offset: number })[];
  /** Words written since the program last compiled, which the compiler does not know. */
  newWords: string[];
}

/** The names that the word at `start` may be, going by the last text that compiled. */
export async function surroundings(
  store: Store,
  state: EditorState,
  start: number,
): Promise<Surroundings> {
  const { workspace, worker } = store;
  const { doc } = state;
  const compiled = workspace.lastCompiled;
  const oldSource = compiled?.source ?? "";
  const fresh = changedStretch(oldSource, doc.toString());
  const growth = doc.length - oldSource.length;

  const replaced = new Set(oldSource.slice(fresh.from, fresh.to - growth).match(/\w+/g));
  const newWords = [...withoutComments(store, state).matchAll(/\b[A-Za-z_]\w*/g)]
    .filter(
      ({ 0: word, index }) =>
        index + word.length > fresh.from && index < fresh.to && index !== start,
    )
    .map(([word]) => word)
    .filter((word) => !replaced.has(word));
  if (!compiled) return { names: [], newWords };

  const old = Text.of(oldSource.split("\n"));
  const position = positionOf(old, offsetBefore(old, doc, fresh, start));
  const before = doc.sliceString(Math.max(0, start - 200), start);
  const receiver = /(\w*)\s*\.\s*$/.exec(before)?.[1] ?? null;

  const found = await worker.ask((service) => service.namesFor(compiled, position, receiver));
  const names = (found ?? []).map((name) => {
    const offset = offsetOf(old, name.range);
    return { ...name, offset: offset >= fresh.to - growth ? offset + growth : offset };
  });
  return { names, newWords };
}
