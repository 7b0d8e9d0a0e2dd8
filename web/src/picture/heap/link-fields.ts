/** Tells from its objects what the reference fields of each class are for. */

import type { HeapObject, Word } from "fool-toolchain";

export interface LinkFields {
  /** In their order. One that only leads back, such as `parent`, is not among them. */
  forward: string[];
  back: string | undefined;
  /** The one that makes the class a list, if any does. */
  next: string | undefined;
}

interface Field {
  /** It can hold another object of its own class. */
  recursive: boolean;
  /** In how many objects it is set, and how often each field there points straight back. */
  uses: number;
  answers: Map<string, number>;
}

const backwardName = /^(prev|pred|parent|back|up$|father|padre)/i;

export function linkFieldsOf(objects: ReadonlyMap<number, HeapObject>): Map<string, LinkFields> {
  const instances = [...objects.values()].filter(({ kind }) => kind === "object");
  const targetOf = ({ kind, raw }: Word) => (kind === "object" ? objects.get(raw) : undefined);
  // The snapshot has no hierarchy of classes, but a `List` field that holds a `Node` shows one.
  const subtypes = new Set<string>();
  for (const { words } of objects.values()) {
    for (const word of words) {
      if (word.kind === "object") subtypes.add(`${targetOf(word)?.type} ${word.type}`);
    }
  }

  const classes = new Map<string, { names: string[]; fields: Map<string, Field> }>();
  for (const { type, address, words } of instances) {
    const known = classes.get(type) ?? { names: [], fields: new Map<string, Field>() };
    classes.set(type, known);
    if (words.length > known.names.length) known.names = words.map(({ name }) => name);
    for (const word of words) {
      if (word.kind !== "object" && word.kind !== "null") continue;
      const field = known.fields.get(word.name) ?? newField();
      known.fields.set(word.name, field);
      field.recursive ||= word.type === type || subtypes.has(`${type} ${word.type}`);
      const target = targetOf(word);
      if (!target) continue;
      field.uses++;
      for (const { kind, raw, name } of target.address === address ? [] : target.words) {
        if (kind === "object" && raw === address && name !== word.name)
          field.answers.set(name, (field.answers.get(name) ?? 0) + 1);
      }
    }
  }
  return new Map([...classes].map(([type, { names, fields }]) => [type, classify(names, fields)]));
}

const newField = (): Field => ({ recursive: false, uses: 0, answers: new Map() });

function classify(names: string[], fields: ReadonlyMap<string, Field>): LinkFields {
  const references = [...new Set(names)].filter((name) => fields.has(name));
  const recursive = references.filter((name) => fields.get(name)?.recursive);
  const back = recursive.length > 1 ? backwardField(recursive, fields) : undefined;
  const forward = references.filter((name) => name !== back);
  const onward = forward.length === 1 ? forward : recursive.filter((name) => name !== back);
  return { forward, back, next: onward.length === 1 ? onward[0] : undefined };
}

/** By its name, or else the last of those that the other fields most often answer. */
function backwardField(names: string[], fields: ReadonlyMap<string, Field>): string | undefined {
  const answered = (name: string) => {
    const { uses, answers } = fields.get(name) ?? newField();
    const count = names.reduce((sum, other) => sum + (answers.get(other) ?? 0), 0);
    return 2 * count > uses ? count : 0;
  };
  const most = Math.max(1, ...names.map(answered));
  return (
    names.find((name) => backwardName.test(name)) ??
    names.findLast((name) => answered(name) === most)
  );
}
