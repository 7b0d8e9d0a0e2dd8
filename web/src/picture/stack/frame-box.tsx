import type { StackWord } from "fool-toolchain";
import type { DisplayedState } from "../../state/displayed-state.js";
import { type Store, useStore } from "../../state/store.js";
import { classes, counted } from "../../ui/format.js";
import { useDrawing } from "../../ui/use-drawing.js";
import { describeWord, type WordMark, wordAttributes, wordMarks } from "../word.js";
import type { FrameLayout, StackLayout, StackMargins } from "./stack-layout.js";
import { isResult, labelsOf, preparingText } from "./word-labels.js";

/** All that decides how a frame is drawn, as plain data. */
interface FrameLook {
  layout: FrameLayout;
  margins: StackMargins;
  full: boolean;
  running: boolean;
  /** The registers that point into it. */
  registers: { fp: number | null; sp: number | null };
  /** One for each of its rows. */
  marks: (WordMark[] | undefined)[];
}

/** Where room is short, the first word of a link or an address stands for it. */
function roleElement(role: string) {
  const [, first = role, rest] = /^(\w+)( link| address)$/.exec(role) ?? [];
  return (
    <span class="role">
      {first}
      {rest && <span class="more">{rest}</span>}
    </span>
  );
}

export function FrameBoxes({
  stack,
  displayed,
}: {
  stack: StackLayout;
  displayed: DisplayedState;
}) {
  const store = useStore();
  const { registers, frames } = displayed.snapshot;
  const full = store.preferences.value.stackView === "full";
  const innermost = store.machine.page.value.firstFrame === 0 ? frames[0] : undefined;
  const marks = wordMarks(displayed, store);
  const lookOf = (layout: FrameLayout): FrameLook => {
    const { frame, rows } = layout;
    const inside = (at: number) =>
      at === frame.address || frame.words.some(({ address }) => address === at) ? at : null;
    return {
      layout,
      margins: stack.margins,
      full,
      running: frame === innermost,
      registers: { fp: inside(registers.fp), sp: inside(registers.sp) },
      marks: rows.map((row) => (typeof row === "number" ? undefined : marks.get(row.address))),
    };
  };
  return (
    <>
      {stack.frames.map((layout, depth) => (
        <FrameBox key={depth} look={lookOf(layout)} />
      ))}
    </>
  );
}

function FrameBox({ look }: { look: FrameLook }) {
  const store = useStore();
  return useDrawing(() => drawFrame(look, store), look);
}

function drawFrame(look: FrameLook, store: Store) {
  const { margins, full, running, registers, marks } = look;
  const { frame, preparing, top, height, rows } = look.layout;
  const { range } = frame;
  const point = (pointing: boolean) => () => {
    const linked = pointing && range && store.machine.linked.value;
    store.pointed.value = linked ? { range, inEditor: false } : null;
  };
  const style = {
    top: `${top}px`,
    height: `${height}px`,
    left: `${margins.left}px`,
    right: `${margins.right}px`,
  };
  const words = rows.map((word, index) =>
    typeof word === "number" ? (
      <div key="omitted" class="omitted">
        {counted(word, "more word")}
      </div>
    ) : (
      drawWord(word, marks[index], look)
    ),
  );

  if (preparing !== null) {
    return (
      <div class="box frame preparing" style={style}>
        <div class="box-title" title={`${frame.name} is ${preparingText(preparing)} ${preparing}`}>
          <span class="aside">{preparingText(preparing)}</span>{" "}
          <span class="name">{preparing}</span>
        </div>
        {words}
      </div>
    );
  }
  const fpHoldsNoWord = !frame.words.some(({ address }) => address === frame.address);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but no fieldsets
    <div
      class={classes("box frame", running && "running")}
      role="group"
      aria-label={frame.name}
      style={style}
    >
      <div class="box-title" onPointerEnter={point(true)} onPointerLeave={point(false)}>
        <span class="name">{frame.name}</span>{" "}
        {full && fpHoldsNoWord && registers.fp === frame.address && marker("fp")}
        <span class="aside">{range && `line ${range.line}`}</span>
      </div>
      {words}
    </div>
  );
}

const marker = (name: "fp" | "sp") => <span class={`marker ${name}`}>{name}</span>;

function drawWord(word: StackWord, marks: WordMark[] | undefined, look: FrameLook) {
  const { full, registers } = look;
  const { address, offset, name, type, role, half, value } = labelsOf(
    word,
    look.layout.frame,
    full,
  );
  const isAtFp = full && registers.fp === word.address;
  return (
    <div
      key={word.address}
      {...wordAttributes(word, marks)}
      data-role={word.role}
      data-pending={word.pending || undefined}
      data-returned={role === "returned" || isResult(word) || undefined}
      title={`${word.role.replace("-", " ")}: ${describeWord(word)}`}
    >
      {full && <span class="address">{address}</span>}{" "}
      {full && offset && (
        <span class="offset">{isAtFp && offset === "fp" ? marker("fp") : offset}</span>
      )}{" "}
      <span class="label">
        {name && <span class="name">{name}</span>}
        {type && <span class="type">: {type}</span>} {role && roleElement(role)}
      </span>{" "}
      {isAtFp && offset !== "fp" && marker("fp")}
      {full && registers.sp === word.address && marker("sp")}{" "}
      {half && <span class="half">{half} </span>}
      <span class="value">{value}</span>
    </div>
  );
}
