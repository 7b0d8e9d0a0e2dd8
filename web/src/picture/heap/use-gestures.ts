import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Camera } from "./camera.js";

/** A press that moves less than this is a click. */
const dragThreshold = 4;
const zoomKeys: Record<string, number> = { "+": 1.25, "=": 1.25, "-": 0.8 };

/** Dragging pans, and Ctrl with the wheel, or a pinch on a touchpad, zooms. Touch scrolls by itself. */
export function useGestures(camera: Camera): JSX.HTMLAttributes<HTMLDivElement> {
  const drag = useRef<{ x: number; y: number; left: number; top: number } | null>(null);
  const { viewport } = camera;
  // The page itself may be zoomed, as it is for presenting.
  const pageZoom = (pane: HTMLElement) => pane.getBoundingClientRect().width / pane.offsetWidth;
  return {
    onPointerDown({
      pointerType,
      button,
      clientX,
      clientY,
      currentTarget,
      target,
      offsetX,
      offsetY,
    }) {
      const { scrollLeft, scrollTop, clientWidth, clientHeight } = currentTarget;
      const onScrollBar =
        target === currentTarget && (offsetX > clientWidth || offsetY > clientHeight);
      const pans = pointerType !== "touch" && button === 0 && !onScrollBar;
      drag.current = pans ? { x: clientX, y: clientY, left: scrollLeft, top: scrollTop } : null;
    },
    onPointerMove({ buttons, clientX, clientY, pointerId, currentTarget }) {
      const start = drag.current;
      if (!start || buttons !== 1) return;
      const [dx, dy] = [clientX - start.x, clientY - start.y];
      if (Math.hypot(dx, dy) < dragThreshold && !currentTarget.hasPointerCapture(pointerId)) return;
      currentTarget.setPointerCapture(pointerId);
      const zoom = pageZoom(currentTarget);
      viewport.scrollTo(start.left - dx / zoom, start.top - dy / zoom);
    },
    onWheel(event) {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const { left, top } = event.currentTarget.getBoundingClientRect();
      const zoom = pageZoom(event.currentTarget);
      const turn = Math.max(-25, Math.min(25, event.deltaY));
      camera.zoomBy(Math.exp(-turn / 120), [
        (event.clientX - left) / zoom,
        (event.clientY - top) / zoom,
      ]);
    },
    onKeyPress({ key }) {
      const factor = zoomKeys[key];
      if (factor) camera.zoomBy(factor);
      if (key === "0") camera.zoom.value = "fit";
    },
  };
}
