/** How high an embed's panes must be to show their content. */

import { useComputed } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { PaneName } from "../program/scene.js";
import { useStore } from "../state/store.js";

/** As in layout.css: a pane's bar with its borders, and the space between panes. */
const barHeight = 38;
const gap = 8;
const heights = { assembly: 280, output: 130, problems: 90 };
/** Beyond these a pane scrolls, so that the buttons and the picture can share a screen. */
const limits = { source: [100, 480], picture: [220, 860] } as const;

const clamp = (value: number, [min, max]: readonly [number, number]) =>
  Math.round(Math.max(min, Math.min(max, value)));

/** Gives null for no panes. The picture only grows during a run, or its host's text would jump. */
export function useFit(panes: readonly PaneName[] | null, narrow: boolean) {
  const store = useStore();
  const tallest = useRef({ program: store.workspace.original.peek(), pixels: 0 });
  const picture = useComputed(() => {
    const program = store.workspace.original.value;
    const before = tallest.current.program === program ? tallest.current.pixels : 0;
    tallest.current = { program, pixels: Math.max(before, store.pictureHeight.value) };
    return clamp(tallest.current.pixels, limits.picture);
  });
  const source = useComputed(() => {
    const shown = store.diagnostics.value.some(({ code }) => code !== "no-input");
    const problems = shown ? heights.problems : 0;
    return clamp(store.sourceHeight.value + barHeight, limits.source) + problems;
  });
  if (!panes) return null;

  const ifShown = (pixels: number, ...names: PaneName[]) =>
    names.some((name) => panes.includes(name)) ? pixels + gap : 0;
  const sourceRow = ifShown(source.value, "source");
  const pictureRow = ifShown(picture.value, "stack", "heap");
  const listingRow = ifShown(heights.assembly, "assembly");
  const outputRow = ifShown(heights.output, "output");
  const results = Math.max(listingRow, outputRow);
  const code = pictureRow ? sourceRow + results : Math.max(sourceRow, results);
  const height = narrow
    ? sourceRow + pictureRow + listingRow + outputRow
    : Math.max(code, pictureRow);
  return {
    height,
    sourceShare: pictureRow ? (100 * (sourceRow - gap)) / (code - gap) : undefined,
    style: {
      "--panes-height": `${height}px`,
      "--source-height": `${source.value}px`,
      "--picture-height": `${picture.value}px`,
      "--assembly-height": `${heights.assembly}px`,
      "--output-height": `${heights.output}px`,
    },
  };
}
