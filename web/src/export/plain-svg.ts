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

/**
 * `\includesvg` gives the text to LaTeX as code, where the `_` of a name is an error. So a backslash
 * that nobody can see stands before such a character. Neither is bold, or a brace would part them.
 */
function safeForLatex(text: string): (string | Element)[] {
  const span = (content: string, attributes: Record<string, string>) => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", "tspan");
    for (const [name, value] of Object.entries({ "font-weight": "400", ...attributes }))
      element.setAttribute(name, value);
    element.append(content);
    return element;
  };
  return text
    .split(/([_$#^~{}\\])/)
    .flatMap((part, index): (string | Element)[] =>
      index % 2 === 0
        ? [part]
        : [span("\\", { fill: "none", "font-size": "0.01" }), span(part, {})],
    );
}

export function plainSvg(svg: SVGSVGElement): string {
  const copy = copyOf(svg);
  copy.setAttribute("role", "img");
  // Otherwise Inkscape drops the space between two parts of a line.
  for (const text of copy.querySelectorAll("text"))
    text.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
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
    } else if (isText) {
      copy.append(...safeForLatex(inAscii(child.textContent ?? "")));
    } else if (element instanceof SVGTitleElement) {
      copy.append(child.textContent ?? "");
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
