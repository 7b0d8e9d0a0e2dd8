import { useSignal } from "@preact/signals";
import { formatNumber } from "./format.js";

interface Props {
  label: string;
  value: number | undefined;
  /** Room for this many, so that a changing value does not push its neighbours about. */
  characters?: number;
  /** Gets the text without separators, once the user has finished typing. */
  onCommit(text: string): void;
}

/** Follows its value, except while the user is typing in it. */
export function NumberField({ label, value, characters = 0, onCommit }: Props) {
  const typed = useSignal<string | null>(null);
  const text = typed.value ?? (value === undefined ? "" : formatNumber(value));
  const commit = () => {
    if (typed.value !== null) onCommit(typed.value.replace(/[\s,_]/g, ""));
    typed.value = null;
  };
  return (
    <input
      class="number-field"
      aria-label={label}
      inputMode="numeric"
      autocomplete="off"
      value={text}
      style={{ "--characters": Math.max(text.length, characters, 4) }}
      onInput={(event) => {
        typed.value = event.currentTarget.value;
      }}
      onKeyDown={(event) => event.key === "Enter" && commit()}
      onBlur={commit}
    />
  );
}
