import { baseline, drawOutline, moveTo } from "../picture/drawing/box.js";
import { drawBlank, drawText } from "../picture/drawing/text.js";
import { snap } from "../picture/geometry/arrow-router.js";
import { type Branch, figureOf, tidyTree } from "../picture/geometry/figures.js";
import { headerHeight, wordHeight } from "../picture/geometry/metrics.js";
import { textWidth } from "../picture/geometry/text.js";
import type { OutlineRow } from "../worker/protocol.js";
import type { Drawing } from "./sheet.js";

const margin = 14;
const blankWidth = 44;

/** The syntax tree from the top down. The rows are in the order of the outline. */
export function drawTree(rows: readonly OutlineRow[], blank: boolean): Drawing {
  const parents = new Map<number, number>();
  const top: Branch = { figure: figureOf({ key: "", width: 0, height: 0 }), children: [] };
  const path: { branch: Branch; index: number }[] = [];
  for (const [index, { depth, label, detail }] of rows.entries()) {
    // A blank is of one width, or it would hint at its answer.
    const detailWidth = blank ? blankWidth : textWidth(detail, "value");
    // Its middle lies on the grid, so that the line to an only child is straight.
    const width = 2 * snap(Math.max(textWidth(label, "name"), detail ? detailWidth : 0) / 2 + 7);
    const height = headerHeight + (detail ? wordHeight : 0);
    const branch = { figure: figureOf({ key: `${index}`, width, height }), children: [] };
    path.length = Math.min(path.length, depth);
    const parent = path.at(-1);
    (parent?.branch ?? top).children.push(branch);
    if (parent) parents.set(index, parent.index);
    path.push({ branch, index });
  }
  const figure = tidyTree((top.children.length === 1 && top.children[0]) || top, 14);
  const boxes = new Map(figure.boxes.map((box) => [box.key, box]));

  const shapes = rows.map(({ label, detail }, index) => {
    const box = boxes.get(`${index}`);
    const parent = boxes.get(`${parents.get(index)}`);
    if (!box) return null;
    const { x, y, width } = box;
    const fork = parent && `M${parent.x + parent.width / 2} ${parent.y + parent.height}V${y - 14}`;
    const middle = { x: width / 2, anchor: "middle" } as const;
    const detailY = headerHeight + baseline.row;
    return (
      <g key={index}>
        {fork && <path class="branch" d={`${fork}H${x + width / 2}V${y}`} />}
        <g class="box node" transform={moveTo(box)}>
          {drawOutline(box, detail ? [headerHeight] : [])}
          {drawText({ ...middle, y: baseline.title }, [label, "name"])}
          {detail && blank
            ? drawBlank((width - blankWidth) / 2, detailY, blankWidth)
            : drawText({ ...middle, y: detailY }, [detail, "value"])}
        </g>
      </g>
    );
  });
  return {
    label: "The syntax tree",
    width: Math.ceil(figure.width) + 2 * margin,
    height: figure.height + 2 * margin,
    boxes: [],
    draw: () => <g transform={moveTo({ x: margin, y: margin })}>{shapes}</g>,
  };
}
