/** The heap as a textbook draws it: lists in lines and trees as trees, over tables and garbage. */

import { snap } from "../geometry/arrow-router.js";
import {
  type Branch,
  column,
  type Figure,
  figureOf,
  gap,
  line,
  rowGap,
  tidyTree,
} from "../geometry/figures.js";
import type { Box, Link, Placement } from "../geometry/placement.js";
import { Wiring } from "../geometry/wiring.js";
import { forestOf, type Vertex } from "./forest.js";
import { type BoxContent, isGarbage, type ObjectItem, type TableItem } from "./heap-items.js";
import { type LinkFields, linkFieldsOf } from "./link-fields.js";

export interface StructurePlacement extends Placement {
  roots: number[];
  links: ReadonlyMap<string, LinkFields>;
}

const margin = 28;
const headingHeight = 21;
const captionHeight = 16;
/** A longer list goes on in further rows, as text does. */
const longestLine = 8;
const narrowestRow = 420;
/** Beyond this height, lone objects share rows. */
const tallestColumn = 520;

export function placeByStructure(
  { objects, tables, widthOf }: BoxContent,
  held: readonly number[],
  earlierRoots: readonly number[],
  paneWidth: number,
): StructurePlacement {
  const links = linkFieldsOf(new Map(objects.map(({ object }) => [object.address, object])));
  const boxOf = (item: ObjectItem | TableItem) =>
    figureOf({ key: item.key, width: snap(widthOf(item)), height: item.height });
  const room = paneWidth - 2 * margin;
  const draughtsman = new Draughtsman(links, boxOf, Math.max(room, narrowestRow));
  const structuresIn = (items: ObjectItem[]) => forestOf(items, links, { held, earlierRoots });
  const live = structuresIn(objects.filter((item) => !isGarbage(item)));
  const garbage = structuresIn(objects.filter(isGarbage));

  const boxes = new Map<string, Box>();
  let [width, top] = [0, margin];
  const add = (figure: Figure) => {
    if (figure.boxes.length === 0) return;
    for (const { key, x, y, ...size } of figure.boxes)
      boxes.set(key, { x: margin + x, y: top + y, ...size });
    width = Math.max(width, figure.width);
    top = snap(top + figure.height + rowGap);
  };
  add(inRows(live.map(draughtsman.draw), room));
  const structureHeight = top - rowGap + captionHeight;
  add(line(tables.map(boxOf), Math.max(room, width)));
  const garbageTop = garbage.length > 0 ? top - headingHeight : null;
  if (garbageTop !== null) top += headingHeight;
  add(line(garbage.map(draughtsman.draw), Math.max(room, width), rowGap));

  const size = { width: width + 2 * margin, height: top - rowGap + margin };
  const shapes = ({ from, to }: Link) => draughtsman.parents.get(to) === from?.box;
  return {
    ...size,
    boxes,
    structureHeight,
    garbageTop,
    links,
    roots: [...live, ...garbage].map(({ item }) => item.object.address),
    route: (wanted) => new Wiring({ ...size, boxes }, wanted, shapes),
  };
}

/** One structure under another, so that each is reached by a straight arrow from the stack. */
function inRows(figures: Figure[], room: number): Figure {
  const plain = column(figures);
  if (plain.height <= tallestColumn) return plain;
  const isLone = (figure?: Figure) => figure?.boxes.length === 1;
  const groups: Figure[][] = [];
  for (const [index, figure] of figures.entries()) {
    if (isLone(figure) && isLone(figures[index - 1])) groups.at(-1)?.push(figure);
    else groups.push([figure]);
  }
  return column(groups.map((group) => line(group, room)));
}

class Draughtsman {
  /** The key of the box that each box hangs from. */
  readonly parents = new Map<string, string>();

  constructor(
    private readonly links: ReadonlyMap<string, LinkFields>,
    private readonly boxOf: (item: ObjectItem) => Figure,
    private readonly rowWidth: number,
  ) {}

  /** The list that starts at the vertex, with what hangs under each of its nodes. */
  readonly draw = (first: Vertex): Figure => {
    const nodes: Figure[] = [];
    for (let vertex: Vertex | null = first; vertex; ) {
      const next = this.#nextOf(vertex);
      nodes.push(tidyTree(this.#branch(vertex, next)));
      vertex = next?.child ?? null;
    }
    return line(nodes, nodes.length > longestLine ? this.rowWidth : Infinity);
  };

  #nextOf({ item, slots }: Vertex) {
    return slots.find(({ word }) => word.name === this.links.get(item.object.type)?.next);
  }

  /** The vertex over its children, leaving out the one that goes on its list. */
  #branch({ item, slots }: Vertex, next?: Vertex["slots"][number]): Branch {
    const box = this.boxOf(item);
    for (const { child } of slots) if (child) this.parents.set(child.item.key, item.key);
    const below = slots.filter((slot) => slot !== next);
    const children = below.flatMap(({ child }) => child ?? []);
    if (children.length === 0) return { figure: box, children: [] };
    if (item.object.kind === "array") {
      const space = gap + snap(Math.min(children.length - 1, 8) * 7);
      return {
        figure: line([box, column(children.map(this.draw))], Infinity, space),
        children: [],
      };
    }
    const subtree = (child: Vertex, type: string): Branch => {
      const onward = this.#nextOf(child);
      // A unary node among the binary ones of its kind is part of their tree, and starts no list.
      const isKin = type !== child.item.object.type && onward?.word.type === type;
      const startsList = onward?.child && !(isKin && below.length > 1);
      return startsList ? { figure: this.draw(child), children: [] } : this.#branch(child);
    };
    return {
      figure: box,
      children: below.map(({ word, child }) => child && subtree(child, word.type)),
    };
  }
}
