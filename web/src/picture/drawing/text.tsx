import { type TextStyle, textWidth } from "../geometry/text.js";

/** A piece of text in one style. The style is also its class. */
export type Run = readonly [text: string, style: TextStyle];

export const widthOfRuns = (runs: readonly Run[]) =>
  runs.reduce((sum, [text, style]) => sum + (text ? textWidth(text, style) : 0), 0);

const gapsBefore: Partial<Record<TextStyle, number>> = { at: 2, role: 3 };

interface Place {
  x: number;
  /** Of the baseline. */
  y: number;
  anchor?: "middle" | "end";
  room?: number;
}

/**
 * One line of text. If the room is short, the first run is cut and the others are left out.
 * What is left out stays in the document as `unseen`, for screen readers.
 */
export function drawText({ x, y, anchor, room = Infinity }: Place, ...all: Run[]) {
  const runs = all.filter(([text]) => text !== "");
  const [first] = runs;
  if (!first) return null;
  if (runs.length === 1 && widthOfRuns(runs) <= room) {
    return (
      <text x={x} y={y} text-anchor={anchor} class={first[1]}>
        {first[0]}
      </text>
    );
  }
  let left = room;
  const spans = runs.map((run, index) => {
    const [text, style] = run;
    const gap = index > 0 && style !== runs[index - 1]?.[1] ? gapsBefore[style] : undefined;
    const width = textWidth(text, style) + (gap ?? 0);
    if (width > left && run !== first) return <tspan class={`${style} unseen`}>{text}</tspan>;
    left -= width;
    return (
      <tspan class={style} dx={gap}>
        {left < 0 ? cutShort(run, room) : text}
      </tspan>
    );
  });
  return (
    <text x={x} y={y} text-anchor={anchor}>
      {spans}
      {left < 0 && (
        <tspan class={first[1]} {...{ "aria-hidden": true }}>
          …
        </tspan>
      )}
    </text>
  );
}

function cutShort([text, style]: Run, room: number) {
  let length = Math.ceil((text.length * Math.max(0, room)) / textWidth(text, style));
  while (length > 0 && textWidth(`${text.slice(0, length)}…`, style) > room) length--;
  return (
    <>
      {text.slice(0, length)}
      <tspan class="unseen">{text.slice(length)}</tspan>
    </>
  );
}

export const blankWidth = 26;

/** A line for a student to write a value on. */
export const drawBlank = (x: number, y: number, width = blankWidth) => (
  <path class="blank-line" d={`M${x} ${y + 2.5}h${width}`} />
);
