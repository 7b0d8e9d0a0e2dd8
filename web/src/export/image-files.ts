import { plainSvg } from "./plain-svg.js";

/** Sharp on a full-screen slide, and within what every browser's canvas can hold. */
const png = { wantedWidth: 1920, leastScale: 2, maxSide: 16_000, maxArea: 16_000_000 };

export const svgFile = (svg: SVGSVGElement) => new Blob([plainSvg(svg)], { type: "image/svg+xml" });

export async function pngFile(svg: SVGSVGElement): Promise<Blob> {
  const { width, height } = svg.viewBox.baseVal;
  const scale = Math.min(
    Math.max(png.leastScale, png.wantedWidth / Math.max(width, height)),
    png.maxSide / Math.max(width, height),
    Math.sqrt(png.maxArea / (width * height)),
  );
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(svg));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: "image/png" });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
