/** What each instruction does, read from the manual's table so that the two cannot disagree. */

import type { Language } from "fool-toolchain";
import svm from "../../../docs/instructions.md?raw";
import pgdp from "../../../docs/languages/pgdp.md?raw";

export interface InstructionHelp {
  /** Such as `beq L`. */
  form: string;
  /** Code stands between backquotes. */
  effect: string;
  /** What the effect's letters stand for; empty if it has none. */
  legend: string;
}

const rowsOf = (manual: string) => [...manual.matchAll(/^\| (`.+?`) \| (.+?) \|/gm)];
const legends = {
  svm: "`b` is the top of the stack, and `a` is the value under it.",
  pgdp: "`a` is the top of the stack, and `b` is the value under it.",
};
const tables = { svm: rowsOf(svm), pgdp: rowsOf(pgdp) };

export function instructionHelp(language: Language, word: string): InstructionHelp | null {
  const [rows, mnemonic] =
    language === "pgdp" ? [tables.pgdp, word.toLowerCase()] : [tables.svm, word];
  for (const [, forms = "", effect = ""] of rows) {
    const form = forms.split(/`(?:,? `)?/).find((each) => each.split(" ")[0] === mnemonic);
    const legend = /`[ab]`/.test(effect) ? legends[language === "pgdp" ? "pgdp" : "svm"] : "";
    if (form) return { form, effect, legend };
  }
  return null;
}
