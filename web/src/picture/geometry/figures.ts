/** Puts boxes together as lines, trees and columns, and those again into larger figures. */

import { type HierarchyNode, hierarchy, tree } from "d3-hierarchy";
import { snap } from "./arrow-router.js";
import type { Box, Size } from "./placement.js";

export interface Figure extends Size {
  /** The first is the one that the figure hangs from. */
  boxes: (Box & { key: string })[];
}

export const gap = 28;
/** Between rows there is room for a caption, and for arrows that pass along them. */
export const rowGap = 42;

export const figureOf = ({ key, width, height }: Size & { key: string }): Figure => ({
  width,
  height,
  boxes: [{ key, x: 0, y: 0, width, height }],
});

type Part = readonly [figure: Figure, x: number, y: number];

function join(parts: readonly Part[]): Figure {
  const left = Math.min(...parts.map(([, x]) => x));
  const whole: Figure = { width: 0, height: 0, boxes: [] };
  for (const [{ width, height, boxes }, partX, partY] of parts) {
    const [x, y] = [snap(partX - left), snap(partY)];
    for (const box of boxes) whole.boxes.push({ ...box, x: box.x + x, y: box.y + y });
    whole.width = Math.max(whole.width, x + width);
    whole.height = Math.max(whole.height, y + height);
  }
  return whole;
}

/** From left to right, going on in a new row when `maxWidth` is reached. */
export function line(figures: readonly Figure[], maxWidth = Infinity, space = gap): Figure {
  let [x, y, bottom] = [0, 0, 0];
  return join(
    figures.map((figure) => {
      if (x > 0 && x + figure.width > maxWidth) [x, y] = [0, snap(bottom + rowGap)];
      bottom = Math.max(bottom, y + figure.height);
      x += figure.width + space;
      return [figure, x - figure.width - space, y];
    }),
  );
}

export const column = (figures: readonly Figure[]) => line(figures, 0);

/** A null among the children keeps a place free, so that a lone right child lies to the right. */
export interface Branch {
  figure: Figure;
  children: (Branch | null)[];
}

/** A tidy tree, from the top down, with the children in their order. */
export function tidyTree(top: Branch, spacing = gap): Figure {
  if (top.children.length === 0) return top.figure;
  type Node = HierarchyNode<Branch | null>;
  const root = hierarchy<Branch | null>(top, (branch) => branch?.children);
  const order = new Map<Node, number>();
  const levelHeights: number[] = [];
  root.each((node) => {
    order.set(node, order.size);
    const height = node.data?.figure.height ?? 0;
    levelHeights[node.depth] = Math.max(levelHeights[node.depth] ?? 0, height);
  });
  const levelTops = [0];
  for (const height of levelHeights) levelTops.push(snap((levelTops.at(-1) ?? 0) + height + gap));

  const leftOf = ({ data }: Node) => {
    const first = data?.figure.boxes[0];
    return first ? first.x + first.width / 2 : gap / 2;
  };
  const rightOf = (node: Node) => (node.data?.figure.width ?? gap) - leftOf(node);
  const separation = (a: Node, b: Node): number =>
    (order.get(a) ?? 0) > (order.get(b) ?? 0) ? separation(b, a) : rightOf(a) + spacing + leftOf(b);

  const nodes = tree<Branch | null>().nodeSize([1, 1]).separation(separation)(root).descendants();
  return join(
    nodes.flatMap((node): Part[] =>
      node.data ? [[node.data.figure, node.x - leftOf(node), levelTops[node.depth] ?? 0]] : [],
    ),
  );
}
