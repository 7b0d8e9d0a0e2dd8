import type { StackWord } from "fool-toolchain";
import type { Still } from "../../state/still.js";
import { type Store, useStore } from "../../state/store.js";
import { classes, counted } from "../../ui/format.js";
import { useDrawing } from "../../ui/use-drawing.js";
import { describeWord, type WordMark, wordAttributes, wordMarks } from "../word.js";
import type { FrameLayout, StackLayout, StackMargins } from "./stack-layout.js";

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

const roleText = ({ role }: StackWord) => role.replace("-", " ");

/** A function value is two words with one name: its frame and its code. */
const isHalfOfFunction = ({ kind, type }: StackWord) =>
  (kind === "frame" || kind === "code") && type.includes("->");

/** Where room is short, the first word of a role stands for it. */
function roleElement({ role }: StackWord) {
  const [first, second] = role.split("-");
  return (
    <span class="role">
      {first}
      {second && <span class="more"> {second}</span>}
    </span>
  );
}

export function FrameBoxes({ stack, still }: { stack: StackLayout; still: Still }) {
  const store = useStore();
  const { registers, frames } = still.snapshot;
  const full = store.preferences.value.stackView === "full";
  const innermost = store.machine.page.value.firstFrame === 0 ? frames[0] : undefined;
  const marks = wordMarks(still, store);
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
  const { frame, top, height, rows } = look.layout;
  const { range } = frame;
  const markers = (address: number, names: ("fp" | "sp")[]) =>
    names
      .filter((name) => full && registers[name] === address)
      .map((name) => (
        <span key={name} class={`marker ${name}`}>
          {name}
        </span>
      ));
  const point = (pointing: boolean) => () => {
    const linked = pointing && range && store.machine.linked.value;
    store.pointed.value = linked ? { range, inEditor: false } : null;
  };

  return (
    // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but no fieldsets
    <div
      class={classes("box frame", running && "running")}
      role="group"
      aria-label={frame.name}
      style={{
        top: `${top}px`,
        height: `${height}px`,
        left: `${margins.left}px`,
        right: `${margins.right}px`,
      }}
    >
      <div class="box-title" onPointerEnter={point(true)} onPointerLeave={point(false)}>
        <span class="name">{frame.name}</span>{" "}
        {!frame.words.some(({ address }) => address === frame.address) &&
          markers(frame.address, ["fp"])}
        <span class="aside">{range && `line ${range.line}`}</span>
      </div>
      {rows.map((word, index) =>
        typeof word === "number" ? (
          <div key="omitted" class="omitted">
            {counted(word, "more word")}
          </div>
        ) : (
          <div
            key={word.address}
            {...wordAttributes(word, marks[index])}
            data-role={word.role}
            data-pending={word.pending || undefined}
            title={`${roleText(word)}${word.pending ? " for the next call" : ""}: ${describeWord(word)}`}
          >
            {full && <span class="address">{word.address}</span>}{" "}
            <span class="label">
              {word.name && <span class="name">{word.name}</span>}
              {word.name && word.type && <span class="type">: {word.type}</span>}{" "}
              {(full || !word.name) && roleElement(word)}
            </span>{" "}
            {markers(word.address, ["fp", "sp"])}{" "}
            {isHalfOfFunction(word) && <span class="half">{word.kind} </span>}
            <span class="value">{word.text}</span>
          </div>
        ),
      )}
    </div>
  );
}
