/** Which names a program may use at a place, from its symbol table. */

import type { Language, Range, Symbols } from "fool-toolchain";
import { endOf, type Position, precedes } from "../program/ranges.js";

export interface Name {
  name: string;
  kind: Symbols["scopes"][number]["entries"][number]["kind"];
  type: string;
  range: Range;
}

type Class = Symbols["classes"][number];

const membersOf = ({ fields, methods }: Class): Name[] => [
  ...fields.map((field) => ({ ...field, kind: "field" as const })),
  ...methods.map((method) => ({ ...method, kind: "method" as const })),
];

/** Of two with one name, the later hides the earlier. */
const unhidden = (names: Name[]) => [...new Map(names.map((name) => [name.name, name])).values()];

/** Outermost first. One may type at the very end of a scope, and beyond that of the whole program. */
const scopesAround = ({ scopes }: Symbols, position: Position) =>
  scopes.filter(
    ({ range }, index) =>
      index === 0 || !(precedes(position, range) || precedes(endOf(range), position)),
  );

export function namesInScope(symbols: Symbols, language: Language, position: Position): Name[] {
  const mustComeFirst = language === "lcmc" ? ["local", "function"] : ["local"];
  const names = scopesAround(symbols, position).flatMap((scope) => [
    ...symbols.classes.filter(({ name }) => name === scope.name).flatMap(membersOf),
    ...scope.entries.filter(
      ({ kind, range }) => !mustComeFirst.includes(kind) || precedes(range, position),
    ),
  ]);
  return unhidden(names);
}

/** What may follow `receiver.`; where the receiver's class is unknown, any class's members. */
export function membersAfter(
  symbols: Symbols,
  language: Language,
  position: Position,
  receiver: string,
): Name[] {
  const types =
    receiver === "this"
      ? scopesAround(symbols, position).map(({ name }) => name)
      : namesInScope(symbols, language, position)
          .filter(({ name }) => name === receiver)
          .map(({ type }) => type);
  const known = symbols.classes.filter(({ name }) => types.includes(name));
  const members = (known.length > 0 ? known : symbols.classes).flatMap(membersOf);
  return unhidden(members.filter(({ kind }) => kind === "method" || language === "minijava"));
}
