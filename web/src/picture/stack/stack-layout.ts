import type { Frame, StackWord } from "fool-toolchain";
import { assignLanes } from "../geometry/lanes.js";
import { gapIndex, headerHeight, wordHeight } from "../geometry/metrics.js";
import type { Point } from "../geometry/path.js";
import { textWidth } from "../geometry/text.js";
import { isResult, shortAddress } from "./word-labels.js";

/** Links run in the margin on the left of the frames, and references leave by that on the right. */
export interface StackMargins {
  left: number;
  right: number;
}

const frameGap = 8;

export interface FrameLayout {
  frame: Frame;
  /** The text of the call, if this box holds one that the frame is preparing. It may be empty. */
  preparing: string | null;
  top: number;
  height: number;
  /** A number stands for that many words left out. */
  rows: (StackWord | number)[];
}

export interface LinkLayout {
  kind: "control" | "access";
  address: number;
  points: Point[];
}

export interface StackLayout {
  width: number;
  margins: StackMargins;
  full: boolean;
  /** Of the column of addresses; 0 where there is no room for it. */
  addressWidth: number;
  /** Outermost first: the stack grows down the screen as it grows down in memory. */
  frames: FrameLayout[];
  /** Every word shown, with the height of its middle. */
  words: { word: StackWord; y: number }[];
  links: LinkLayout[];
  height: number;
}

/** An access link that has a name is `this`. */
export const isVariable = ({ role, name, pending }: StackWord) =>
  !pending && (role === "argument" || role === "local" || (role === "access-link" && name !== ""));

/** Besides variables, the simple view has what is passed to a call, and what comes back from one. */
const isSimple = (word: StackWord) =>
  isVariable({ ...word, pending: false }) ||
  isResult(word) ||
  (word.role === "temporary" && word.call !== undefined);

/** A frame's own words, and then each call that it is preparing, from its control link on. */
function partsOf(frame: Frame): Pick<FrameLayout, "preparing" | "rows">[] {
  const all: FrameLayout["rows"] = [...frame.words];
  if (frame.omittedWords > 0) all.splice(gapIndex(frame.words), 0, frame.omittedWords);
  const parts: ReturnType<typeof partsOf> = [{ preparing: null, rows: [] }];
  for (const row of all) {
    if (typeof row !== "number" && row.pending && row.role === "control-link")
      parts.push({ preparing: row.call ?? "", rows: [] });
    parts.at(-1)?.rows.push(row);
  }
  return parts;
}

export function layOutStack(
  innermostFirst: readonly Frame[],
  view: "simple" | "full",
  width: number,
): StackLayout {
  const narrow = width < 250;
  const margins = {
    left: view === "simple" ? 10 : narrow ? 24 : 38,
    right: narrow ? 10 : width < 330 ? 20 : 30,
  };
  const frames: FrameLayout[] = [];
  const words: StackLayout["words"] = [];
  let top = frameGap + 2;
  for (const frame of innermostFirst.toReversed()) {
    for (const { preparing, rows: all } of partsOf(frame)) {
      const rows = all.filter((row) => view === "full" || typeof row === "number" || isSimple(row));
      if (preparing !== null && rows.length === 0 && frame !== innermostFirst[0]) continue;
      for (const [index, word] of rows.entries()) {
        const y = top + headerHeight + Math.floor((index + 0.5) * wordHeight);
        if (typeof word !== "number") words.push({ word, y });
      }
      const height = headerHeight + rows.length * wordHeight;
      frames.push({ frame, preparing, top, height, rows });
      top += height + frameGap;
    }
  }
  const full = view === "full";
  const links = full ? layOutLinks(frames, words, margins.left) : [];
  const highest = words[0]?.word.address ?? 0;
  const addressWidth = full && !narrow ? textWidth(shortAddress(highest), "address") + 4 : 0;
  return { width, margins, full, addressWidth, frames, words, links, height: top };
}

function layOutLinks(
  frames: FrameLayout[],
  words: StackLayout["words"],
  edge: number,
): LinkLayout[] {
  // The outermost frame's address may hold no word. Its links then end at its title.
  const heights = new Map([
    ...frames
      .toReversed()
      .map(({ frame, top }) => [frame.address, top + headerHeight / 2] as const),
    ...words.map(({ word, y }) => [word.address, y] as const),
  ]);
  const spans = words
    .filter(({ word }) => word.kind === "frame" && word.role !== "temporary")
    .filter(({ word }) => !word.pending && word.raw !== word.address)
    .map(({ word, y }) => {
      const kind: LinkLayout["kind"] = word.role === "control-link" ? "control" : "access";
      // A word may be the end of both kinds and the start of a third, so each has its own height.
      const end = heights.get(word.raw);
      const to = end === undefined ? null : end + (kind === "control" ? 5 : -4);
      const from = kind === "control" ? y : y - 4;
      return { kind, address: word.address, target: `${kind} ${word.raw}`, from, to };
    });
  const lanes = assignLanes(spans.map((span) => ({ ...span, to: span.to ?? 0 })));

  return spans.map(({ kind, address, target, from, to }) => {
    const x = Math.round((edge - 7) * (1 - (lanes.get(target) ?? 0.5)));
    const rest: Point[] =
      to === null
        ? [[x, 0]]
        : [
            [x, to],
            [edge, to],
          ];
    return { kind, address, points: [[edge, from], [x, from], ...rest] };
  });
}
