import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import type { EditorState } from "@codemirror/state";
import { instructionHelp } from "../../program/instruction-help.js";
import { languages } from "../../program/languages.js";
import type { Store } from "../../state/store.js";
import { positionOf } from "../positions.js";
import { inComment, isAssembly, labelsOf, languageOf, wordAt } from "./context.js";

/** Completes names in scope and keywords; in assembly, labels and instructions. */
export function completions(store: Store): CompletionSource {
  return async ({ state, pos, explicit }) => {
    const from = wordAt(store, state, pos)?.from ?? pos;
    const typed = state.sliceDoc(from, pos);
    const afterDot = state.sliceDoc(from - 1, from) === ".";
    if (inComment(state, pos) || /^\d/.test(typed) || !(typed || afterDot || explicit)) return null;

    const all = isAssembly(store)
      ? assemblyOptions(store, state)
      : (restOfBuiltIn(store, state, from) ?? (await sourceOptions(store, state, from, afterDot)));
    // A word that is already whole needs no list, which would take the Enter meant for a new line.
    if (!explicit && all.some(({ label }) => label === typed)) return null;
    const options = all.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
    return { from, options };
  };
}

function assemblyOptions(store: Store, state: EditorState): Completion[] {
  const language = languageOf(store);
  return [
    ...[...labelsOf(store, state).keys()].map((label) => ({ label, detail: "label" })),
    ...languages[language].keywords.map((label) => ({
      label,
      detail: instructionHelp(language, label)?.effect.replaceAll("`", ""),
    })),
  ];
}

/** After `System.`, this gives `out.println`. */
function restOfBuiltIn(store: Store, state: EditorState, from: number): Completion[] | null {
  const start = /\w[\w.]*\.$/.exec(state.sliceDoc(Math.max(0, from - 40), from))?.[0];
  const whole = start && languages[languageOf(store)].builtIns.find((it) => it.startsWith(start));
  return whole ? [{ label: whole.slice(start.length) }] : null;
}

async function sourceOptions(
  store: Store,
  state: EditorState,
  from: number,
  afterDot: boolean,
): Promise<Completion[]> {
  const place = positionOf(state.doc, from);
  const program = store.workspace.program.value;
  const names = (await store.worker.ask((service) => service.completionsAt(program, place))) ?? [];
  const options = new Map<string, Completion>();
  const { keywords, builtIns } = languages[languageOf(store)];
  for (const label of afterDot ? [] : [...keywords, ...builtIns]) {
    options.set(label, { label, boost: -1 });
  }
  for (const { name, kind, type } of names) {
    options.set(name, { label: name, detail: kind === "class" ? kind : type, boost: 1 });
  }
  return [...options.values()];
}
