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

/**
 * yaml-cpp, like the reader of the first compilers, lets quotes and brackets go on in lines that
 * are not indented, and takes `\'` for an apostrophe. Gives the source with this error mended.
 */
function mended(source: string, { code, message, pos: [at] }: Yaml.YAMLError): string | undefined {
  if (code === "BAD_DQ_ESCAPE" && source.startsWith("\\'", at)) {
    return source.slice(0, at) + source.slice(at + 1);
  }
  const closer = /(?<=closing )["'](?=quote)|(?<=indented and end with a )[\]}]/.exec(message)?.[0];
  // A quote breaks off at the end of a line, and a bracket at the start of the next.
  const start = source.lastIndexOf("\n", at);
  // Escaped quotes are blanked out, since they close nothing.
  const rest = source.slice(at).replace(closer === "'" ? /''/g : /\\./gs, "  ");
  const length = closer ? rest.indexOf(closer) : -1;
  const end = at + length;
  if (start < 0 || length < 0) return undefined;
  const indented = source.slice(start, end).replaceAll("\n", `\n${" ".repeat(32)}`);
  return source.slice(0, start) + indented + source.slice(end);
}

function parse(yaml: typeof Yaml, source: string) {
  const mostRepairs = 1000;
  for (let text = source, repairs = 0; ; repairs++) {
    const lineCounter = new yaml.LineCounter();
    const document = yaml.parseDocument(text, {
      lineCounter,
      prettyErrors: false,
      schema: "failsafe",
      strict: false,
      uniqueKeys: false,
    });
    const [error] = document.errors;
    const better = error && repairs < mostRepairs ? mended(text, error) : undefined;
    if (better === undefined) return { document, lineCounter };
    text = better;
  }
}

export function readYaml(source: string, deepest: number, nodeCharge: number, budget: number) {
  // Loaded only now, since most commands read no YAML.
  const yaml: typeof Yaml = createRequire(import.meta.url)("yaml");
  const { document, lineCounter } = parse(yaml, source);
  const lineAt = (offset = 0) => Math.max(lineCounter.linePos(offset).line - 1, 0);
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
