import type { StackWord } from "fool-toolchain";
import { useStore } from "../../state/store.js";
import { classes, counted } from "../../ui/format.js";
import type { Still } from "../still.js";
import { describeWord, wordAttributes } from "../word.js";
import type { FrameLayout, StackMargins } from "./stack-layout.js";

interface Props {
  layout: FrameLayout;
  margins: StackMargins;
  still: Still;
}

export const roleText = ({ role }: StackWord) => role.replace("-", " ");

export function FrameBox({ layout: { frame, top, height, rows }, margins, still }: Props) {
  const store = useStore();
  const { registers, frames } = still.snapshot;
  const full = store.preferences.value.stackView === "full";
  const running = frame === frames[0] && store.machine.page.value.firstFrame === 0;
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
      {rows.map((word) =>
        typeof word === "number" ? (
          <div key="omitted" class="omitted">
            {counted(word, "more word")}
          </div>
        ) : (
          <div
            key={word.address}
            {...wordAttributes(word, still, store)}
            data-role={word.role}
            data-pending={word.pending || undefined}
            title={`${roleText(word)}${word.pending ? " for the next call" : ""}: ${describeWord(word)}`}
          >
            {full && <span class="address">{word.address}</span>}{" "}
            <span class="label">
              {word.name && <span class="name">{word.name}</span>}
              {word.name && word.type && <span class="type">: {word.type}</span>}{" "}
              {(full || !word.name) && <span class="role">{roleText(word)}</span>}
            </span>{" "}
            {markers(word.address, ["fp", "sp"])} <span class="value">{word.text}</span>
          </div>
        ),
      )}
    </div>
  );
}
