/** Turns what each phase of the compiler makes into rows of one shape. */

import type { Phases, Range, Symbols, SyntaxNode, Token } from "fool-toolchain";
import type { OutlineName, OutlineRow } from "./protocol.js";

type Dump = <Phase extends keyof Phases>(phase: Phase) => Phases[Phase] | null;

export function outline(name: OutlineName, dump: Dump): OutlineRow[] | null {
  switch (name) {
    case "tokens":
      return dump("tokens")?.map(tokenRow) ?? null;
    case "tree":
      return dump("ast")?.map(nodeRow) ?? null;
    case "scopes":
      return dump("symbols")?.scopes.flatMap(scopeRows) ?? null;
    case "classes":
      return dump("symbols")?.classes.flatMap(classRows) ?? null;
  }
}

function row(depth: number, range: Range, label: string, detail: string, note: string): OutlineRow {
  return { depth, heading: false, label, detail, note, range };
}

function heading(...cells: Parameters<typeof row>): OutlineRow {
  return { ...row(...cells), heading: true };
}

function tokenRow({ kind, text, range }: Token): OutlineRow {
  return row(0, range, text, "", `${kind} · ${range.line}:${range.column}`);
}

function nodeRow({ depth, kind, detail, range }: SyntaxNode): OutlineRow {
  return row(depth, range, kind, detail, "");
}

function scopeRows({ name, level, range, entries }: Symbols["scopes"][number]): OutlineRow[] {
  return [
    heading(level, range, name, "", `nesting level ${level}`),
    ...entries.map((entry) => {
      const place = entry.offset === null ? "" : ` · offset ${entry.offset}`;
      return row(level + 1, entry.range, entry.name, entry.type, entry.kind + place);
    }),
  ];
}

function classRows(layout: Symbols["classes"][number]): OutlineRow[] {
  const { name, parent, range, fields, methods } = layout;
  const origin = (owner: string) => (owner === name ? "" : ` · from ${owner}`);
  return [
    heading(0, range, name, parent ? `extends ${parent}` : "", ""),
    ...fields.map((field) =>
      row(1, field.range, field.name, field.type, `offset ${field.offset}${origin(field.owner)}`),
    ),
    ...methods.map((method, entry) => {
      const source = method.origin === "overridden" ? " · overridden" : origin(method.owner);
      return row(1, method.range, method.name, method.type, `table entry ${entry}${source}`);
    }),
  ];
}
