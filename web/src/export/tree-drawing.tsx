import { snap } from "../picture/geometry/arrow-router.js";
import { type Branch, figureOf, tidyTree } from "../picture/geometry/figures.js";
import { textWidth } from "../picture/geometry/text.js";
import type { OutlineRow } from "../worker/protocol.js";
import { type Drawing, drawing, inks, mono, rule, tones } from "./ink.js";

const margin = 14;
const heights = { plain: 24, detailed: 40 };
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
    const height = detail ? heights.detailed : heights.plain;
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
    const { x, y, width, height } = box;
    const middle = x + width / 2;
    const fork = parent && `M${parent.x + parent.width / 2} ${parent.y + parent.height}V${y - 14}`;
    return (
      <g key={index}>
        {fork && <path d={`${fork}H${middle}V${y}`} fill="none" stroke={inks.control} />}
        <rect
          x={x}
          y={y}
          width={width}
          height={height}
          rx={6}
          fill={tones.running.title}
          stroke={inks.accent}
        />
        <text x={middle} y={y + 16} font-weight="bold">
          {label}
        </text>
        {detail && blank && rule(middle - blankWidth / 2, y + 34, blankWidth, inks.muted)}
        {detail && !blank && (
          <text x={middle} y={y + 32} font-family={mono} font-size={11.5} fill={inks.heap}>
            {detail}
          </text>
        )}
      </g>
    );
  });
  return drawing(
    "The syntax tree",
    { width: Math.ceil(figure.width) + 2 * margin, height: figure.height + 2 * margin },
    <g transform={`translate(${margin} ${margin})`} text-anchor="middle">
      {shapes}
    </g>,
  );
}
