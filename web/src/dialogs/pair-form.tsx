import { type Signal, useSignal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { chooseFiles, readFile, takeFiles } from "../app/files.js";
import { languages } from "../program/languages.js";
import { blankProgram, normalizeText, type Program } from "../program/program.js";
import { useStore } from "../state/store.js";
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

/** A source and its assembly, each typed, pasted, dropped or chosen. It goes in a dialog. */
export function PairForm({ blank, assemblyOnly, onCompare }: Props) {
  const store = useStore();
  const shown = blank ? blankProgram : store.workspace.program.value;
  const showsAssembly = languages[store.workspace.language.value ?? "lcmc"].assembly;
  const source = useSignal(showsAssembly ? "" : shown.source);
  const assembly = useSignal(showsAssembly ? shown.source : (shown.assembly ?? ""));
  const fileName = useSignal<string | null>(null);
  const problem = useSignal("");
  const form = useRef<HTMLDivElement>(null);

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
  useEffect(() => {
    const dialog = form.current?.closest("dialog");
    dialog?.addEventListener("drop", (event) => take(takeFiles(event)));
    dialog?.addEventListener("paste", (event) => take(takeFiles(event)));
  }, []);

  const compare = () => {
    const missing = !source.value.trim() ? "source" : !assembly.value.trim() && "assembly";
    problem.value = missing ? `The ${missing} is missing.` : "";
    if (missing) return;
    // Settings made for another program would only mislead.
    const settings =
      !showsAssembly && fileName.value === null && source.value === shown.source
        ? shown
        : blankProgram;
    const texts = { source: normalizeText(source.value), assembly: normalizeText(assembly.value) };
    onCompare({ ...settings, ...texts }, fileName.value);
  };
  return (
    <div class={classes("pair-form", assemblyOnly && "assembly-only")} ref={form} data-takes-files>
      {!assemblyOnly && <TextField label="Your source" text={source} example="print(6 * 7);" />}
      <TextField
        label="Your assembly"
        text={assembly}
        example={"push 6\npush 7\nmult\nprint\nhalt"}
      />
      <div class="pair-actions">
        <Button label="Choose files" icon={FolderOpen} onClick={() => chooseFiles(take)} />
        <p aria-live="polite">{problem}</p>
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
