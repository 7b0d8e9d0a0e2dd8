import { type Signal, signal, useSignal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import { useId, useState } from "preact/hooks";
import { chooseFiles, readFile, useDroppedFiles } from "../app/files.js";
import { AssemblyField } from "../editor/assembly-field.js";
import { languages } from "../program/languages.js";
import { blankProgram, normalizeText, type Program } from "../program/program.js";
import { type Store, useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { classes } from "../ui/format.js";

interface Props {
  /** Otherwise it starts with what is on the screen. */
  blank?: boolean;
  /** The source is the one on the screen. */
  assemblyOnly?: boolean;
  /** The name is that of the source's file, if it came from one. */
  onCompare(program: Program, fileName: string | null): void;
}

/** What was typed but not compared, by the field's name and its first text. It outlives the dialog. */
const unsent = new Map<string, Signal<string>>();

function useText(name: string, initial: string): Signal<string> {
  return useState(() => {
    const text = unsent.get(name + initial) ?? signal(initial);
    unsent.set(name + initial, text);
    return text;
  })[0];
}

/** The line of the assembly that the comparison points to. */
function lineToFix({ machine }: Store): number {
  const verdict = machine.verdict.value;
  const error = verdict?.diagnostics.find(({ file }) => file === "assembly");
  return (verdict?.difference?.assembly ?? error)?.line ?? 1;
}

/** A source and its assembly, each typed, pasted, dropped or chosen. It goes in a dialog. */
export function PairForm({ blank, assemblyOnly, onCompare }: Props) {
  const store = useStore();
  const shown = blank ? blankProgram : store.workspace.program.value;
  const showsAssembly = languages[store.workspace.language.value ?? "lcmc"].assembly;
  const source = useText("source", showsAssembly ? "" : shown.source);
  const shownAssembly = showsAssembly ? shown.source : (shown.assembly ?? "");
  const assembly = useText("assembly", shownAssembly);
  const fileName = useSignal<string | null>(null);
  const problem = useSignal("");

  // Each file goes where it belongs, wherever it was dropped.
  const take = async (files: File[]) => {
    for (const file of files) {
      const read = await readFile(store, file);
      problem.value = typeof read === "string" ? read : "";
      if (typeof read === "string") return;
      (read.isAssembly || assemblyOnly ? assembly : source).value = read.source;
      if (!read.isAssembly) fileName.value = read.name;
    }
  };
  const form = useDroppedFiles(take);

  const compare = () => {
    const missing =
      !assemblyOnly && !source.value.trim() ? "source" : !assembly.value.trim() && "assembly";
    problem.value = missing ? `The ${missing} is missing.` : "";
    if (missing) return;
    // Settings made for another program would only mislead.
    const settings =
      !showsAssembly && fileName.value === null && source.value === shown.source
        ? shown
        : blankProgram;
    const texts = { source: normalizeText(source.value), assembly: normalizeText(assembly.value) };
    for (const [key, text] of unsent) if (text === source || text === assembly) unsent.delete(key);
    onCompare({ ...settings, ...texts }, fileName.value);
  };
  const discard = () => {
    assembly.value = shownAssembly;
  };
  return (
    <div class={classes("pair-form", assemblyOnly && "assembly-only")} ref={form}>
      {assemblyOnly ? (
        <AssemblyField text={assembly} line={lineToFix(store)} />
      ) : (
        <>
          <TextField label="Your source" text={source} example="print(6 * 7);" />
          <TextField
            label="Your assembly"
            text={assembly}
            example={"push 6\npush 7\nmult\nprint\nhalt"}
          />
        </>
      )}
      <div class="pair-actions">
        <Button label="Choose files" icon={FolderOpen} onClick={() => chooseFiles(take)} />
        <p aria-live="polite">{problem}</p>
        {assemblyOnly && assembly.value !== shownAssembly && (
          <Button label="Discard my changes" text="Discard" class="quiet" onClick={discard} />
        )}
        <Button label="Compare" class="primary" onClick={compare} />
      </div>
    </div>
  );
}

function TextField(props: { label: string; text: Signal<string>; example: string }) {
  const { label, text, example } = props;
  const id = useId();
  return (
    <div>
      <label for={id}>{label}</label>
      <textarea
        id={id}
        value={text.value}
        placeholder={example}
        spellcheck={false}
        wrap="off"
        onInput={(event) => {
          text.value = event.currentTarget.value;
        }}
      />
    </div>
  );
}
