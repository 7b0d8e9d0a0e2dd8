import type { Still } from "../../state/still.js";
import { useStore } from "../../state/store.js";
import { useDrawing } from "../../ui/use-drawing.js";
import { Arrow, type Emphasis } from "../arrow.js";
import type { HeapArrow, HeapLayout } from "./heap-layout.js";

/** The arrows between objects are in a drawing of their own, which most steps leave alone. */
export function HeapArrows({ layout, still }: { layout: HeapLayout; still: Still }) {
  const pointed = useStore().pointedObject.value;
  const faint = new Set(
    layout.objects
      .filter(({ object }) => !["live", "marked"].includes(still.stateOf(object)))
      .map(({ object }) => object.address),
  );
  const emphasisOf = ({ from, to }: HeapArrow): Emphasis => {
    if (pointed !== null && (from === pointed || to === pointed)) return "strong";
    if (from === null) return still.roots.size > 0 ? "strong" : "plain";
    return faint.has(from) ? "faint" : "plain";
  };
  return (
    <>
      <ArrowDrawing arrows={layout.fields.arrows} emphases={layout.fields.arrows.map(emphasisOf)} />
      <ArrowDrawing
        arrows={layout.passing.arrows}
        emphases={layout.passing.arrows.map(emphasisOf)}
      />
    </>
  );
}

const backToFront: Emphasis[] = ["faint", "plain", "strong"];
/** Arrows are grouped by where they start, so that Preact can skip all groups but the changed one. */
const groupHeight = 600;

function ArrowDrawing({ arrows, emphases }: { arrows: HeapArrow[]; emphases: Emphasis[] }) {
  const groupsOf = (emphasis: Emphasis) => {
    const groups: HeapArrow[][] = [];
    for (const arrow of arrows.filter((_, index) => emphases[index] === emphasis)) {
      const group = Math.floor((arrow.points[0]?.[1] ?? 0) / groupHeight);
      groups[group] ??= [];
      groups[group].push(arrow);
    }
    return groups.map((members, group) => (
      <ArrowGroup key={`${emphasis} ${group}`} arrows={members} emphasis={emphasis} />
    ));
  };
  const draw = () => (
    <svg class="arrows" aria-hidden="true">
      {backToFront.flatMap(groupsOf)}
    </svg>
  );
  return useDrawing(draw, [arrows, emphases]);
}

function ArrowGroup({ arrows, emphasis }: { arrows: HeapArrow[]; emphasis: Emphasis }) {
  const draw = () => (
    <g>
      {arrows.map(({ id, kind, points, from }) => (
        <Arrow key={id} kind={kind} points={points} tail={from !== null} emphasis={emphasis} />
      ))}
    </g>
  );
  return useDrawing(draw, arrows);
}
