import { maxMemory, parseWholeNumber } from "../program/program.js";
import { useStore } from "../state/store.js";
import { classes, counted, formatNumber } from "../ui/format.js";
import { NumberField } from "../ui/number-field.js";
import { stripScale } from "./geometry/strip.js";
import type { PictureModel } from "./picture-model.js";
import type { ObjectState, Still } from "./still.js";

const blockOf: Record<ObjectState, string> = {
  live: "block-live",
  marked: "block-live",
  unmarked: "block-heap",
  garbage: "block-garbage",
  leaked: "block-garbage",
  swept: "block-free",
};

const keys = [
  ["block-live", "object"],
  ["block-garbage", "garbage"],
  ["block-free", "free list"],
  ["block-stack", "stack"],
];

/** The real memory: the heap growing from address 0, and the stack coming the other way. */
export function MemoryStrip({ model }: { model: PictureModel }) {
  const still = model.still.value;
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
      {still ? <Strip still={still} /> : <div class="strip" />}
    </div>
  );
}

function MemorySize() {
  const store = useStore();
  const { program, checked } = store.workspace;
  const commit = (text: string) => {
    const memory = parseWholeNumber(text, 1, maxMemory);
    if (memory !== null || text === "") store.configure({ memory });
    else store.notify(`Memory is a number of words from 1 to ${formatNumber(maxMemory)}.`);
  };
  return (
    <span
      class="field"
      title="With less memory, the collector runs sooner. Clear it for the default."
    >
      <b>Memory</b>
      <NumberField
        label="Memory size"
        value={program.value.memory ?? checked.value?.analysis.memory}
        onCommit={commit}
      />
      words
    </span>
  );
}

function Strip({ still }: { still: Still }) {
  const { pointedObject } = useStore();
  const { memory, registers, heap, frames } = still.snapshot;
  const { hp, sp } = registers;
  const { at, toScale } = stripScale(memory, hp, sp);
  const percent = (address: number) => Math.round(at(address) * 1000) / 10;
  const block = (key: string, look: string, start: number, end: number) => {
    const left = percent(start);
    const width = percent(end) - left;
    // The wider block under it stands for one that is too thin to see.
    return (
      width >= 0.5 && (
        <i key={key} class={look} style={`left:${left}%;width:${width.toFixed(1)}%`} />
      )
    );
  };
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
        {block("heap", "block-heap", 0, hp)}
        {block("stack", "block-stack", sp, memory)}
        {heap.free.map(({ start, size }) =>
          block(`free ${start}`, "block-free", start, start + size),
        )}
        {still.objects.map((object) => {
          const look = classes(
            blockOf[still.stateOf(object)],
            object.address === pointedObject.value && "pointed",
          );
          return block(`object ${object.start}`, look, object.start, object.start + object.size);
        })}
        {frames.map(({ words }, depth) => {
          const [highest, lowest] = [words[0], words.at(-1)];
          return (
            highest &&
            lowest &&
            block(`frame ${depth}`, "block-stack", lowest.address, highest.address + 1)
          );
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
