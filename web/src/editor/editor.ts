import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  keymap,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { languages } from "../program/languages.js";
import { normalizeText } from "../program/program.js";
import type { Store } from "../state/store.js";
import { breakpointGutter, breakpointLines, setBreakpointLines } from "./breakpoints.js";
import { highlighting } from "./highlighting.js";
import { indentation } from "./indentation.js";
import { underlines } from "./lint.js";
import { machineMarks, setMarks } from "./marks.js";
import { pointing } from "./pointing.js";
import { offsetOf, positionOf, spanOf } from "./positions.js";
import { replaceSelection } from "./replace-selection.js";
import { scrollTo } from "./scrolling.js";
import { tabKey } from "./tab-key.js";
import { wrapping } from "./wrapping.js";

/** Puts an editor in `parent` and keeps it in step with the store. Gives a function that ends it. */
export function mountEditor(parent: HTMLElement, store: Store): () => void {
  const { workspace, machine } = store;
  const view = new EditorView({ parent });
  const language = new Compartment();
  const extras = new Compartment();
  const assistance = assistanceOnApproach(parent, store);
  const showPlace = () => {
    const place = next.value ?? (machine.ended.value ? store.fault.value : null);
    // Only a move scrolls: reloading after an edit must leave the user where they are typing.
    const moved = machine.step.peek() > 0 || store.runControls.moved;
    following = place !== null && moved;
    if (place && moved) scrollTo(view, offsetOf(view.state.doc, place));
  };
  // An editor that shrinks, or is magnified, keeps the line in sight until the reader takes over.
  let following = false;
  for (const type of ["wheel", "pointerdown", "keydown", "input"]) {
    parent.addEventListener(
      type,
      () => {
        following = false;
      },
      { passive: true },
    );
  }
  const resizes = new ResizeObserver(() => following && showPlace());
  resizes.observe(parent);

  const tinted = computed(() => {
    const loaded = machine.linked.value ? machine.loaded.value : null;
    const code = loaded && !languages[loaded.language].assembly ? loaded.listing.items : [];
    return new Set(code.flatMap(({ range }) => range?.line ?? []));
  });
  const next = computed(() =>
    machine.linked.value ? (store.paced.source.value?.snapshot.next?.range ?? null) : null,
  );

  const updates = [
    () => {
      view.scrollDOM.scrollTop = 0;
      const extensions = [language.of([]), extras.of([]), editing(store)];
      view.setState(EditorState.create({ doc: workspace.source.peek(), extensions }));
    },
    () => {
      const traits = languages[workspace.language.value ?? "fool17"];
      view.dispatch({ effects: language.reconfigure(highlighting(traits)) });
    },
    () => {
      // Another tab may set them. Those of a program that is being opened must wait for its text.
      const lines = machine.breakLines.value;
      const differ = `${lines}` !== `${breakpointLines(view.state)}`;
      if (differ && `${view.state.doc}` === workspace.source.peek())
        setBreakpointLines(view, lines);
    },
    () => view.dispatch({ effects: extras.reconfigure(assistance.value ?? []) }),
    () => {
      const diagnostics = underlines(store, view.state.doc, store.diagnostics.value);
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    () => {
      const pointed = store.pointed.value?.range ?? null;
      const wrong = machine.verdict.value?.difference?.source ?? null;
      const effects = setMarks.of({ next: next.value, pointed, wrong, tinted: tinted.value });
      // The editor forces a layout, which by then also serves the other panes.
      return afterRendering(() => view.dispatch({ effects }));
    },
    showPlace,
  ];
  // Each update runs again when another program is opened, after the first has reset the editor.
  let disposers: (() => void)[] = [];
  const stopUpdating = () => {
    for (const dispose of disposers) dispose();
  };
  const stopOpening = workspace.original.subscribe(() => {
    stopUpdating();
    disposers = updates.map((update) => effect(update));
  });
  const stopRevealing = effect(() => {
    const revealed = store.revealed.value;
    if (!revealed) return;
    const { from, to } = spanOf(view.state.doc, revealed.range);
    untracked(() => {
      scrollTo(view, from);
      if (!revealed.focus) return;
      view.dispatch({ selection: { anchor: from, head: to } });
      view.focus();
    });
  });

  return () => {
    resizes.disconnect();
    stopOpening();
    stopUpdating();
    stopRevealing();
    view.destroy();
  };
}

/** Completion and the like stay out of the first load: they come when the editor is approached. */
function assistanceOnApproach(parent: HTMLElement, store: Store): ReadonlySignal<Extension | null> {
  const extension = signal<Extension | null>(null);
  const load = async () => {
    // If they cannot be loaded, the editor still edits.
    const module = await import("./assistance/assistance.js").catch(() => null);
    extension.value ??= module?.assistance(store) ?? null;
  };
  for (const type of ["pointerenter", "focusin"]) parent.addEventListener(type, load);
  return extension;
}

/** Acts once Preact has drawn the present change, in a microtask of its own. Gives a canceller. */
function afterRendering(action: () => void): () => void {
  let cancelled = false;
  queueMicrotask(() => queueMicrotask(() => cancelled || action()));
  return () => {
    cancelled = true;
  };
}

function editing(store: Store): Extension {
  return [
    breakpointGutter(store.machine.breakLines.peek()),
    machineMarks,
    pointing(store),
    replaceSelection,
    indentation,
    history(),
    bracketMatching(),
    highlightSpecialChars(),
    placeholder("Write a program, drop a file here, or choose an example."),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    tabKey,
    wrapping,
    EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
    EditorView.clipboardInputFilter.of(normalizeText),
    EditorView.updateListener.of((update) => report(update, store)),
  ];
}

function report(
  update: ViewUpdate,
  { workspace, machine, pointed, caret, sourceHeight }: Store,
): void {
  const { state, docChanged, view } = update;
  if (update.geometryChanged) sourceHeight.value = view.contentHeight;
  if (docChanged) {
    pointed.value = null;
    workspace.edit({ source: state.doc.toString() });
  }
  if (update.selectionSet) {
    // A caret in or just after a word means that word, and at the end of a line what it follows.
    const { from } = state.selection.main;
    const follows = /^\S(?:\s|$)/.test(state.sliceDoc(Math.max(0, from - 1), from + 1));
    const offset = state.wordAt(from)?.from ?? (follows && from > 0 ? from - 1 : from);
    caret.value = positionOf(state.doc, offset);
  }
  const lines = breakpointLines(state);
  if (`${lines}` !== `${breakpointLines(update.startState)}`) machine.breakLines.value = lines;
}
