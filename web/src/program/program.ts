import type { Language } from "fool-toolchain";

/** A source text and all that decides how it runs. Null leaves the choice to the toolchain. */
export interface Program {
  source: string;
  language: Language | null;
  memory: number | null;
  input: string;
  sanitize: boolean | null;
  /** What another compiler made of the source. It runs in place of our code: the two are a pair. */
  assembly: string | null;
}

export const blankProgram: Program = {
  source: "",
  language: null,
  memory: null,
  input: "",
  sanitize: null,
  assembly: null,
};

export const maxMemory = 250_000_000;
export const maxSourceBytes = 16 * 1024 * 1024;

export function sameProgram(a: Program, b: Program): boolean {
  return (Object.keys(blankProgram) as (keyof Program)[]).every((key) => a[key] === b[key]);
}

/** The text as the editor holds it, so that the editor and the compiler count columns alike. */
export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

export function parseWholeNumber(text: string, min: number, max: number): number | null {
  const value = Number(text);
  return /^\d+$/.test(text) && value >= min && value <= max ? value : null;
}
