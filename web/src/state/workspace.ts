import { batch, computed, signal } from "@preact/signals";
import { languages } from "../program/languages.js";
import { blankProgram, type Program } from "../program/program.js";
import type { Analysis } from "../worker/protocol.js";

/** The program being edited, and what the compiler says of it. */
export class Workspace {
  readonly program = signal(blankProgram);
  /** The program as it was opened. The editor starts afresh whenever this is set. */
  readonly original = signal(blankProgram);
  /** It lags behind the editor by a moment. */
  readonly checked = signal<{ program: Program; analysis: Analysis } | null>(null);

  readonly source = computed(() => this.program.value.source);
  readonly paired = computed(() => this.program.value.assembly !== null);
  readonly blank = computed(() => !/\S/.test(this.source.value));
  /** Null while there is nothing to judge by. */
  readonly analysis = computed(() =>
    this.blank.value ? null : (this.checked.value?.analysis ?? null),
  );
  readonly language = computed(
    () => this.program.value.language ?? this.analysis.value?.language ?? null,
  );
  readonly sanitize = computed(() => {
    const language = this.language.value;
    return (
      this.program.value.sanitize ??
      (this.paired.value || (language !== null && languages[language].assembly))
    );
  });

  open(program: Program): void {
    batch(() => {
      this.program.value = program;
      this.original.value = { ...program };
      this.checked.value = null;
    });
  }

  edit(change: Partial<Program>): void {
    this.program.value = { ...this.program.value, ...change };
  }

  /** Ignores an answer that the editor has overtaken. */
  accept(program: Program, analysis: Analysis): void {
    if (program !== this.program.value) return;
    this.checked.value = { program, analysis };
  }
}
