import { useComputed } from "@preact/signals";
import type { Registers as RegisterValues } from "fool-toolchain";
import { useStore } from "../state/store.js";
import { Arrow } from "./drawing/arrow.js";
import type { Point } from "./geometry/path.js";

const meanings: Record<keyof RegisterValues, string> = {
  ip: "instruction pointer",
  sp: "stack pointer",
  fp: "frame pointer",
  hp: "heap pointer",
  ra: "return address",
  rv: "return value",
};

const legend = [
  [["control"], "control link"],
  [["access"], "access link"],
  [["root", "reference"], "reference"],
] as const;
const sampleWidth = 24;

export function Registers() {
  return (
    <div class="registers">
      <Values />
      <ul class="legend" aria-label="Arrows">
        {legend.map(([kinds, text]) => (
          <li key={text}>
            <svg width={sampleWidth} height="10" aria-hidden="true">
              {kinds.map((kind, index) => {
                const at = (part: number): Point => [(part * (sampleWidth - 1)) / kinds.length, 5];
                return (
                  <Arrow key={kind} kind={kind} points={[at(index), at(index + 1)]} tail={false} />
                );
              })}
            </svg>
            {text}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Values() {
  const { paced, machine } = useStore();
  const values = paced.details.value?.snapshot.registers;
  // The LCMC course calls `rv` by another name, and so does its code.
  const rv = useComputed(() => {
    const code = machine.loaded.value?.listing.items ?? [];
    const usesTm = code.some(({ text }) => text === "stm" || text === "ltm");
    return usesTm || machine.loaded.value?.language === "lcmc" ? "tm" : "rv";
  });
  return (
    <dl title="Registers">
      {Object.entries(meanings).map(([name, meaning]) => (
        <div key={name} title={meaning}>
          <dt>{name === "rv" ? rv : name}</dt>{" "}
          <dd>{values?.[name as keyof RegisterValues] ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}
