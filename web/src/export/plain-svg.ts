/**
 * Copies a drawing from the page as an SVG that needs no style sheet, so that slide programs and
 * LaTeX show it as a browser does. Only shapes and visible text are copied.
 */

const geometry = [
  "x",
  "y",
  "dx",
  "width",
  "height",
  "rx",
  "cx",
  "cy",
  "r",
  "d",
  "transform",
  "viewBox",
];
const stroke = ["stroke", "stroke-width", "stroke-dasharray"];
const font = ["font-family", "font-size", "font-weight", "text-anchor", "text-decoration"];

/** pdfLaTeX stops at a minus sign, and not every font has an ellipsis. */
const inAscii = (text: string) => text.replaceAll("−", "-").replaceAll("…", "...");

export function plainSvg(svg: SVGSVGElement): string {
  const copy = copyOf(svg);
  copy.setAttribute("role", "img");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}`;
}

function copyOf(element: Element): Element {
  const copy = document.createElementNS(element.namespaceURI, element.localName);
  for (const name of geometry) {
    const value = element.getAttribute(name);
    if (value !== null) copy.setAttribute(name, value);
  }
  const isText = element instanceof SVGTextContentElement;
  if (isText || element instanceof SVGGeometryElement) {
    const style = getComputedStyle(element);
    const stroked = style.stroke !== "none";
    for (const name of ["fill", ...(isText ? font : stroked ? stroke : [])]) {
      const value = style.getPropertyValue(name === "text-decoration" ? `${name}-line` : name);
      if (value !== "none" || name === "fill") copy.setAttribute(name, plainValue(value));
    }
  }
  for (const child of element.childNodes) {
    if (child instanceof Element) {
      if (isVisible(child)) copy.append(copyOf(child));
    } else if (isText || element instanceof SVGTitleElement) {
      copy.append(inAscii(child.textContent ?? ""));
    }
  }
  return copy;
}

function isVisible(element: Element): boolean {
  const { fill, stroke } = getComputedStyle(element);
  const isUnpainted = element instanceof SVGGeometryElement && fill === "none" && stroke === "none";
  return !isUnpainted && !element.classList.contains("unseen");
}

/** `rgb(255, 255, 255)` becomes `#ffffff`, and `12px` becomes `12`. */
function plainValue(value: string): string {
  const channels = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(value)?.slice(1);
  if (!channels) return value.replace(/(\d)px/g, "$1");
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}
