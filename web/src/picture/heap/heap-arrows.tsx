import type { DisplayedState } from "../../state/displayed-state.js";
import { useStore } from "../../state/store.js";
import { useDrawing } from "../../ui/use-drawing.js";
import { Arrow, type Emphasis } from "../arrow.js";
import type { Point } from "../geometry/path.js";
import type { HeapArrow, HeapLayout } from "./heap-layout.js";

interface Props {
  layout: HeapLayout;
  displayed: DisplayedState;
  /** The stack is on the screen, for arrows to come from. */
  fromStack: boolean;
}

/** The arrows between objects are in a drawing of their own, which most steps leave alone. */
export function HeapArrows({ layout, displayed, fromStack }: Props) {
  const passing = layout.passing.filter(({ from }) => fromStack || from !== null);
  const pointed = useStore().pointedObject.value;
  const faint = new Set(
    layout.objects
      .filter(({ object }) => !["live", "marked"].includes(displayed.stateOf(object)))
      .map(({ object }) => object.address),
  );
  const emphasisOf = ({ from, to }: HeapArrow): Emphasis => {
    if (pointed !== null && (from === pointed || to === pointed)) return "strong";
    if (from === null) return displayed.roots.size > 0 ? "strong" : "plain";
    return faint.has(from) ? "faint" : "plain";
  };
  return (
    <>
      <ArrowDrawing arrows={layout.fields.arrows} emphases={layout.fields.arrows.map(emphasisOf)} />
      <ArrowDrawing arrows={passing} emphases={passing.map(emphasisOf)} />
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
  // An arrow is known by its way: when a list shifts along, most ways stay as they were.
  const ways = arrows
    .map(({ kind, points, from }) => ({ kind, points, tail: from !== null }))
    .sort((a, b) => compareStarts(a.points[0], b.points[0]));
  const draw = () => (
    <g>
      {ways.map(({ kind, points, tail }) => (
        <Arrow key={`${points}`} kind={kind} points={points} tail={tail} emphasis={emphasis} />
      ))}
    </g>
  );
  return useDrawing(draw, ways);
}

const compareStarts = (a: Point = [0, 0], b: Point = [0, 0]) => a[1] - b[1] || a[0] - b[0];
