import { useComputed } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { useDrawing } from "../drawing/use-drawing.js";
import type { Camera } from "./camera.js";
import { drawPart, type HeapPart, type HeapScene, partOf } from "./heap-drawing.js";
import type { ObjectItem } from "./heap-items.js";
import type { HeapArrow, HeapLayout } from "./heap-layout.js";

const bandHeight = 300;
/** Sight is followed in strides of this many pixels, so that most scrolling draws nothing. */
const sightStride = 50;
/** Room for a box's outline and its tag. */
const overhang = 12;

/** The objects and the arrows that start in one stretch of the heap. */
interface Band {
  /** Positions in the layout's objects. */
  members: number[];
  arrows: HeapArrow[];
  top: number;
  bottom: number;
}

/**
 * `homes` has the band of each box so far, and is brought up to date. A box that moves a short way
 * stays in its band, because moving it costs much less than drawing it in another.
 */
function bandsOf({ objects, placement, fields }: HeapLayout, homes: Map<string, number>): Band[] {
  const bands: Band[] = [];
  const bandFor = (index: number, ...heights: number[]) => {
    const start = index * bandHeight;
    bands[index] ??= { members: [], arrows: [], top: start, bottom: start };
    const band = bands[index];
    band.top = Math.min(band.top, Math.min(...heights) - overhang);
    band.bottom = Math.max(band.bottom, Math.max(...heights) + overhang);
    return band;
  };
  for (const key of homes.keys()) if (!placement.boxes.has(key)) homes.delete(key);
  for (const [position, { key }] of objects.entries()) {
    const { y = 0, height = 0 } = placement.boxes.get(key) ?? {};
    const home = homes.get(key) ?? Number.POSITIVE_INFINITY;
    const index = Math.abs(y / bandHeight - home - 0.5) < 1 ? home : Math.floor(y / bandHeight);
    homes.set(key, index);
    bandFor(index, y, y + height).members.push(position);
  }
  for (const arrow of fields.arrows) {
    const heights = arrow.points.map(([, y]) => y);
    bandFor(Math.floor((heights[0] ?? 0) / bandHeight), ...heights).arrows.push(arrow);
  }
  return bands;
}

interface Props {
  scene: HeapScene;
  camera: Camera;
  /** One step can shift a whole list, so bands out of sight keep their old drawing for now. */
  hurried: boolean;
}

/** One step changes few bands, so Preact skips the others. The browser skips those out of sight. */
export function ObjectBands({ scene, camera, hurried }: Props) {
  const { scrollTop, height } = camera.viewport;
  const strideAt = (y: number) => Math.floor(y / camera.scale.value / sightStride) * sightStride;
  const sightTop = useComputed(() => strideAt(scrollTop.value)).value;
  const sightBottom =
    useComputed(() => strideAt(scrollTop.value + height.value)).value + sightStride;
  const isOutOfSight = ({ top, bottom }: Stretch) => bottom < sightTop || top > sightBottom;

  const { layout } = scene;
  const homes = useRef(new Map<string, number>());
  const bands = useMemo(() => bandsOf(layout, homes.current), [layout.placement]);
  const drawn = useRef<DrawnBand[]>([]);
  drawn.current = bands.map((band, index) => {
    const old = drawn.current[index];
    if (hurried && old && isOutOfSight(old) && isOutOfSight(band)) return old;
    const items = band.members.flatMap((at): ObjectItem | [] => layout.objects[at] ?? []);
    return { top: band.top, bottom: band.bottom, part: partOf(scene, items, band.arrows) };
  });
  return (
    <>
      {drawn.current.map((band, index) => (
        <BandDrawing key={index} band={band} />
      ))}
    </>
  );
}

type Stretch = Pick<Band, "top" | "bottom">;
type DrawnBand = Stretch & { part: HeapPart };

function BandDrawing({ band }: { band: DrawnBand }) {
  // Rounded edges seldom move, and a moved edge makes the browser paint the whole band again.
  const top = Math.floor(band.top / bandHeight) * bandHeight;
  const bottom = Math.ceil(band.bottom / bandHeight) * bandHeight;
  const draw = () => (
    <div class="band" style={{ top: `${top}px`, height: `${bottom - top}px` }}>
      <svg class="drawing" role="none" style={{ top: `${-top}px` }}>
        {drawPart(band.part)}
      </svg>
    </div>
  );
  return useDrawing(draw, band);
}
