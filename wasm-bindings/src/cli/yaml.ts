/** Node's side of cli/host/yaml.h. */

import { createRequire } from "node:module";
import type * as Yaml from "yaml";

interface Tree {
  kind: number;
  line: number;
  text: string;
  children: Tree[];
}

class Malformed {
  constructor(
    readonly line: number,
    readonly message: string,
  ) {}
}

const kinds = { null: 0, text: 1, list: 2, map: 3 };
const nullWords = ["", "~", "null", "Null", "NULL"];

export function readYaml(source: string, deepest: number, nodeCharge: number, budget: number) {
  // Loaded only now, since most commands read no YAML.
  const yaml: typeof Yaml = createRequire(import.meta.url)("yaml");
  const lineCounter = new yaml.LineCounter();
  const lineAt = (offset = 0) => Math.max(lineCounter.linePos(offset).line - 1, 0);
  const document = yaml.parseDocument(source, {
    lineCounter,
    prettyErrors: false,
    schema: "failsafe",
    strict: false,
    uniqueKeys: false,
  });
  const [error] = document.errors;
  if (error) {
    return new Malformed(
      lineAt(error.pos[0]),
      error.message.replace(/^[A-Z](?![A-Z])/, (initial) => initial.toLowerCase()),
    );
  }

  const anchors = new Map<string, Yaml.Node>();
  const targets = new Map<Yaml.Alias, Yaml.Node | undefined>();
  yaml.visit(document, {
    Node(_, node) {
      if (yaml.isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });

  let spent = 0;
  function treeOf(written: unknown, depth: number): Tree {
    const node = yaml.isAlias(written) ? targets.get(written) : written;
    if (yaml.isAlias(written) && !node) {
      throw new Malformed(lineAt(written.range?.[0]), "the referenced anchor is not defined");
    }
    const line = lineAt(yaml.isNode(node) ? node.range?.[0] : 0);
    const tree: Tree = { kind: kinds.null, line, text: "", children: [] };
    let children: unknown[] = [];
    if (yaml.isScalar(node)) {
      const text = node.source ?? "";
      if (node.type !== "PLAIN" || node.tag || !nullWords.includes(text)) {
        tree.kind = kinds.text;
        tree.text = text;
      }
    } else if (yaml.isSeq(node)) {
      tree.kind = kinds.list;
      children = node.items;
    } else if (yaml.isMap(node)) {
      tree.kind = kinds.map;
      if (depth < deepest) children = node.items.flatMap(({ key, value }) => [key, value]);
    }
    spent += nodeCharge + tree.text.length;
    if (spent > budget) throw new Malformed(line, "the suite is too large");
    if (depth < deepest) tree.children = children.map((child) => treeOf(child, depth + 1));
    return tree;
  }

  try {
    return treeOf(document.contents, 0);
  } catch (failure) {
    if (failure instanceof Malformed) return failure;
    throw failure;
  }
}
