import type { Registers as RegisterValues } from "fool-toolchain";
import { useStore } from "../state/store.js";
import { usePaced } from "../ui/use-paced.js";
import { Arrow } from "./arrow.js";

const meanings: Record<keyof RegisterValues, string> = {
  ip: "instruction pointer",
  sp: "stack pointer",
  fp: "frame pointer",
  hp: "heap pointer",
  ra: "return address",
  rv: "return value",
};

const legend = [
  ["control", "control link"],
  ["access", "access link"],
  ["reference", "reference"],
] as const;

export function Registers() {
  return (
    <div class="registers">
      <Values />
      <ul class="legend" aria-label="Arrows">
        {legend.map(([kind, text]) => (
          <li key={kind}>
            <svg width="24" height="10" aria-hidden="true">
              <Arrow
                kind={kind}
                points={[
                  [1, 5],
                  [23, 5],
                ]}
                tail={false}
              />
            </svg>
            {text}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Values() {
  const values = usePaced(useStore().still)?.snapshot.registers;
  return (
    <dl title="Registers">
      {Object.entries(meanings).map(([name, meaning]) => (
        <div key={name} title={meaning}>
          <dt>{name}</dt> <dd>{values?.[name as keyof RegisterValues] ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}
