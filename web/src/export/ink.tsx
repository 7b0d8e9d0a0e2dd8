/**
 * What exported drawings are made of: plain SVG shapes and text, in the light theme's colours and in
 * fonts that every computer has, so that slide programs and LaTeX show them as a browser does.
 */

import type { ComponentChildren, JSX } from "preact";
import { arrowPaths } from "../picture/arrow.js";
import { headerHeight } from "../picture/geometry/metrics.js";
import type { Point } from "../picture/geometry/path.js";
import type { Box, Size } from "../picture/geometry/placement.js";

export const inks = {
  text: "#1d1f2b",
  muted: "#5c6073",
  line: "#d5d7e0",
  accent: "#4a48d4",
  heap: "#0b7468",
  control: "#636a85",
  access: "#b02d8c",
  danger: "#bb2532",
};

export const tones = {
  plain: { edge: "#9da1b3", title: "#eeeff3" },
  running: { edge: inks.accent, title: "#ebebfe" },
  preparing: { edge: inks.accent, title: "#ffffff", dashed: true },
  object: { edge: "#4fa89a", title: "#def4ef" },
  garbage: { edge: inks.control, title: "#eeeff3", dashed: true },
};

export const mono = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";

export interface Drawing extends Size {
  svg: JSX.Element;
}

export function drawing(
  label: string,
  { width, height }: Size,
  shapes: ComponentChildren,
): Drawing {
  const svg = (
    <svg
      role="img"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family="Helvetica, Arial, sans-serif"
      font-size={12}
      fill={inks.text}
    >
      <title>{label}</title>
      <rect width={width} height={height} fill="#ffffff" />
      {shapes}
    </svg>
  );
  return { width, height, svg };
}

/** A rounded box with a coloured title bar. */
export function outline(
  { x, y, width, height }: Box,
  tone: { edge: string; title: string; dashed?: boolean },
) {
  const corner = 6;
  return (
    <>
      <rect x={x} y={y} width={width} height={headerHeight} rx={corner} fill={tone.title} />
      {height > headerHeight && (
        <rect x={x} y={y + corner} width={width} height={headerHeight - corner} fill={tone.title} />
      )}
      <rect
        x={x}
        y={y}
        width={width}
        height={height}
        rx={corner}
        fill="none"
        stroke={tone.edge}
        stroke-dasharray={tone.dashed ? "4 3" : undefined}
      />
    </>
  );
}

export const rule = (x: number, y: number, width: number, stroke = inks.line) => (
  <path d={`M${x + 0.5} ${y}h${width - 1}`} stroke={stroke} />
);

const blankWidth = 26;

/** A value that ends at `x`, or a line to write it on. */
export function value(x: number, y: number, text: string | null, fill = inks.text) {
  if (text === null) return rule(x - blankWidth, y + 2, blankWidth, inks.muted);
  return (
    <text x={x} y={y} text-anchor="end" font-family={mono} font-size={11.5} fill={fill}>
      {text}
    </text>
  );
}

const arrowInks = {
  reference: inks.heap,
  root: inks.accent,
  back: tones.object.edge,
  table: inks.control,
  control: inks.control,
  access: inks.access,
};

export function arrow(kind: keyof typeof arrowInks, points: readonly Point[], faint = false) {
  const { shaft, head, start } = arrowPaths(points);
  const ink = faint ? inks.control : arrowInks[kind];
  const dashes = kind === "access" ? "4 2.5" : undefined;
  return (
    <g fill={ink}>
      <path d={shaft} fill="none" stroke={ink} stroke-width={1.25} stroke-dasharray={dashes} />
      <path d={head} />
      <circle cx={start?.[0]} cy={start?.[1]} r={2.5} />
    </g>
  );
}
