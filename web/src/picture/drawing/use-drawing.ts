import { dequal } from "dequal";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { fontsLoaded } from "../geometry/text.js";

/**
 * Draws again only when the inputs differ in value from the last ones. Otherwise it gives the same
 * element as before, which Preact skips whole.
 */
export function useDrawing(draw: () => JSX.Element, given: unknown): JSX.Element {
  const last = useRef<{ inputs: unknown; element: JSX.Element } | null>(null);
  // Text that fitted in one font may not fit in another.
  const inputs = [given, fontsLoaded.value];
  const element =
    last.current && dequal(last.current.inputs, inputs) ? last.current.element : draw();
  // The newest inputs are kept, because equality is quickest where it is identity.
  last.current = { inputs, element };
  return element;
}
