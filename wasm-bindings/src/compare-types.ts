/** Another compiler's assembly, held against the source that it was made from. */

import type { Diagnostic, Range, RunOptions } from "./program-types.js";

/** `language`, `fileName` and `originalGrouping` are the source's; the rest are the assembly's. */
export interface CompareOptions extends RunOptions {
  /** Detected if left out. */
  assemblyLanguage?: "svm" | "svm18";
  assemblyFileName?: string;
}

export interface Difference {
  /** "swapped-operands", "wrong-offset" and so on, or the code of a finding or a fault. */
  cause: string;
  /** Code stands between backquotes. */
  message: string;
  /** Empty if there is none. */
  help: string;
  /** A session at this step is about to run the instruction that shows the difference. */
  step: number;
  source: Range;
  /** The instruction at fault, and the lines of the assembly's code for `source`. */
  assembly: Range & { firstLine: number; lastLine: number };
  /** Our code for `source`. If a dispatch table is wrong, this and those lines are the table. */
  ours: string;
}

export interface Comparison {
  status: "same" | "differs" | "compile-error" | "limit";
  /** The source's name for each label. */
  names: Record<string, string>;
  /** What each line of the assembly was made from, by line. */
  links: { line: number; source: Range }[];
  difference: Difference | null;
  /** Why a file did not compile, or why the run did not end. */
  diagnostics: (Diagnostic & { file: "source" | "assembly" })[];
  /** The whole report, as a terminal shows it. */
  rendered: string;
}
