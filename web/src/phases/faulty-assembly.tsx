import type { Diagnostic } from "fool-toolchain";
import { useMemo } from "preact/hooks";
import { classes } from "../ui/format.js";
import { Prose } from "../ui/prose.js";
import { RowList } from "../ui/row-list.js";

interface Line {
  number: number;
  code: string;
  error: string | undefined;
  range: null;
}

/** A pair's assembly that has errors, and so cannot be listed from the machine: its own text. */
export function FaultyAssembly({ text, errors }: { text: string; errors: readonly Diagnostic[] }) {
  const lines = useMemo(
    () =>
      text.split("\n").map((code, index) => {
        const error = errors.find(({ line }) => line === index + 1)?.message;
        return { number: index + 1, code: code.trim(), error, range: null };
      }),
    [text, errors],
  );
  return (
    <RowList
      label="Instructions"
      role="listbox"
      items={lines}
      follow={lines.findIndex(({ error }) => error)}
      row={drawLine}
      onKey={() => false}
    />
  );
}

function drawLine({ number, code, error }: Line) {
  return {
    class: classes(error && "wrong"),
    children: (
      <>
        <span class="address">{number}</span> <span class="code long">{code}</span>{" "}
        <span class="comment" title={error}>
          {error && <Prose text={error} />}
        </span>
      </>
    ),
  };
}
