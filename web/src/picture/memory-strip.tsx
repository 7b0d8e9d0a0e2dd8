import { useComputed } from "@preact/signals";
import { maxMemory, parseWholeNumber } from "../program/program.js";
import type { ObjectState } from "../state/displayed-state.js";
import { useStore } from "../state/store.js";
import { counted, formatNumber } from "../ui/format.js";
import { NumberField } from "../ui/number-field.js";
import { joinThin, type Stretch, stripScale } from "./geometry/strip.js";

const blockOf: Record<ObjectState, string> = {
  live: "block-live",
  marked: "block-live",
  unmarked: "block-heap",
  garbage: "block-garbage",
  leaked: "block-garbage",
  swept: "block-free",
};

/** The thinnest block that can be seen, as a share of the strip. */
const minWidth = 0.005;

const keys = [
  ["block-live", "object"],
  ["block-garbage", "garbage"],
  ["block-free", "free list"],
  ["block-stack", "stack"],
];

/** The real memory: the heap growing from address 0, and the stack coming the other way. */
export function MemoryStrip() {
  return (
    <div class="memory">
      <div class="memory-title">
        <MemorySize />
        <ul class="legend" aria-label="Blocks">
          {keys.map(([block, text]) => (
            <li key={block}>
              <i class={`swatch ${block}`} />
              {text}
            </li>
          ))}
        </ul>
      </div>
      <Strip />
    </div>
  );
}

function MemorySize() {
  const store = useStore();
  const { program, checked } = store.workspace;
  const inUse = useComputed(() =>
    store.machine.stale.value ? undefined : store.displayed.value?.snapshot.memory,
  );
  const commit = (text: string) => {
    const memory = parseWholeNumber(text, 1, maxMemory);
    if (memory !== null || text === "") store.configure({ memory });
    else store.notify(`Memory is a number of words from 1 to ${formatNumber(maxMemory)}.`);
  };
  return (
    <span
      class="field"
      title="With less memory, the collector runs sooner. Leave the field empty to use the default size."
    >
      <b>Memory</b>
      <NumberField
        label="Memory size"
        value={program.value.memory ?? inUse.value ?? checked.value?.analysis.memory}
        onCommit={commit}
      />
      words
    </span>
  );
}

function Strip() {
  const store = useStore();
  const displayed = store.paced.details.value;
  if (!displayed) return <div class="strip" />;

  const { memory, registers, heap, frames } = displayed.snapshot;
  const { hp, sp } = registers;
  const { at, toScale } = stripScale(memory, hp, sp);
  const percent = (address: number) => Math.round(at(address) * 1000) / 10;
  const block = (key: string, { look, start, end }: Stretch) => {
    const left = percent(start);
    const width = percent(end) - left;
    // The wider block under it stands for one that is too thin to see.
    return (
      (width >= minWidth * 100 || look === "pointed") && (
        <i key={key} class={look} style={`left:${left}%;width:${width.toFixed(1)}%`} />
      )
    );
  };
  const heapBlocks = [
    ...heap.free.map(({ start, size }) => ({ look: "block-free", start, end: start + size })),
    ...displayed.objects.map((object) => ({
      look: blockOf[displayed.stateOf(object)],
      start: object.start,
      end: object.start + object.size,
    })),
  ].sort((a, b) => a.start - b.start);
  const pointed = displayed.objects.find(({ address }) => address === store.pointedObject.value);
  const unused = Math.max(0, sp - hp);
  const summary =
    `The heap takes ${counted(hp, "word")}, with ${counted(heap.free.length, "free block")}; ` +
    `the stack takes ${formatNumber(memory - sp)}; ${formatNumber(unused)} are unused.`;

  return (
    <div class="strip-frame" role="img" aria-label={summary} title={summary}>
      <div class="strip">
        {!toScale && (
          <span class="scale-break" style={{ left: `${(percent(hp) + percent(sp)) / 2}%` }} />
        )}
        {block("heap", { look: "block-heap", start: 0, end: hp })}
        {block("stack", { look: "block-stack", start: sp, end: memory })}
        {joinThin(heapBlocks, minWidth / at(1)).map((part) => block(`heap ${part.start}`, part))}
        {pointed &&
          block("pointed", {
            look: "pointed",
            start: pointed.start,
            end: pointed.start + pointed.size,
          })}
        {frames.map(({ words }, depth) => {
          const [highest, lowest] = [words[0], words.at(-1)];
          if (!highest || !lowest) return null;
          const stretch = { look: "block-stack", start: lowest.address, end: highest.address + 1 };
          return block(`frame ${depth}`, stretch);
        })}
      </div>
      <div class="strip-scale">
        <span class="hp" style={{ flexBasis: `${percent(hp)}%` }}>
          hp {hp} →
        </span>
        <span class="unused">
          {formatNumber(unused)} unused{!toScale && ", not to scale"}
        </span>
        <span class="sp" style={{ flexBasis: `${100 - percent(sp)}%` }}>
          ← sp {sp}
        </span>
      </div>
    </div>
  );
}
