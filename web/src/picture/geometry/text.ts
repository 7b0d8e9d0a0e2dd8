/**
 * Text that may be cut short needs a clip of its own, and with hundreds of those the browser cannot
 * draw a step within a frame. So only text that might not fit gets one. The estimate errs high.
 */
export function widthAtMost(text: string): number {
  const wide = text.replace(/[\da-ln-vx-z .,[\]-]/g, "").length;
  return wide * 12 + (text.length - wide) * 7.3;
}
