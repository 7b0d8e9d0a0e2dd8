/** How wide text is, known before it is drawn, so that a box can be made to fit it. */

import { signal } from "@preact/signals";

const sans = "Brackets, Geist, system-ui, sans-serif";
const mono = '"JetBrains Mono", ui-monospace, "SF Mono", Menlo, Consolas, monospace';
/** The font of each class of text, as in boxes.css. */
const fonts = {
  heading: `600 12px ${sans}`,
  name: `600 12px ${sans}`,
  variable: `600 11px ${sans}`,
  tag: `600 9.5px ${sans}`,
  label: `12px ${sans}`,
  type: `12px ${sans}`,
  role: `11px ${sans}`,
  aside: `10.5px ${sans}`,
  index: `9.5px ${sans}`,
  value: `11.5px ${mono}`,
  number: `10.5px ${mono}`,
  address: `10.5px ${mono}`,
  offset: `10.5px ${mono}`,
  at: `10.5px ${mono}`,
};

export type TextStyle = keyof typeof fonts;

const pen = globalThis.document?.createElement("canvas").getContext("2d");
const known = new Map<string, number>();
const widthWithoutCanvas = 7.2;

/** Changes when a font has arrived, and all widths with it. */
export const fontsLoaded = signal(0);
globalThis.document?.fonts.addEventListener("loadingdone", () => {
  known.clear();
  fontsLoaded.value++;
});

export function textWidth(text: string, font: TextStyle): number {
  if (!pen) return text.length * widthWithoutCanvas;
  // All digits are of one width, which keeps the cache small.
  const shape = text.replace(/\d/g, "0");
  let width = known.get(font + shape);
  if (width === undefined) {
    pen.font = fonts[font];
    width = Math.ceil(pen.measureText(shape).width) + 1;
    known.set(font + shape, width);
  }
  return width;
}
