import type { Language } from "fool-toolchain";
import { isLanguage, languageIds } from "./languages.js";

/** A source text and all that decides how it runs. Null leaves the choice to the toolchain. */
export interface Program {
  source: string;
  language: Language | null;
  memory: number | null;
  input: string;
  sanitize: boolean | null;
}

export const blankProgram: Program = {
  source: "",
  language: null,
  memory: null,
  input: "",
  sanitize: null,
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

export const paneNames = ["source", "assembly", "stack", "heap", "output"] as const;
export type PaneName = (typeof paneNames)[number];

/** A program, and how to present it. */
export interface Scene {
  program: Program;
  step: number;
  panes: readonly PaneName[];
  /** One sentence for each setting that was left out because it makes no sense. */
  problems: string[];
}

type Setting = "language" | "memory" | "input" | "sanitize" | "step" | "panes";

export function parseWholeNumber(text: string, min: number, max: number): number | null {
  const value = Number(text);
  return /^\d+$/.test(text) && value >= min && value <= max ? value : null;
}

function parsePanes(text: string): PaneName[] | null {
  const names = text.split(/[\s,]+/).filter(Boolean);
  const panes = paneNames.filter((pane) => names.includes(pane));
  return panes.length > 0 && panes.length === new Set(names).size ? panes : null;
}

/** Reads the settings of a link or of an element, which are the same. */
export function readScene(source: string, setting: (name: Setting) => string | null): Scene {
  const problems: string[] = [];
  function read<T>(name: Setting, expected: string, parse: (text: string) => T | null): T | null {
    const text = setting(name);
    const value = text === null ? null : parse(text);
    if (text !== null && value === null) {
      problems.push(`The ${name} setting “${text.slice(0, 40)}” was ignored: use ${expected}.`);
    }
    return value;
  }
  return {
    program: {
      source: normalizeText(source),
      language: read("language", `one of ${languageIds.join(", ")}`, (text) =>
        isLanguage(text) ? text : null,
      ),
      memory: read("memory", `a number from 1 to ${maxMemory}`, (text) =>
        parseWholeNumber(text, 1, maxMemory),
      ),
      input: setting("input") ?? "",
      sanitize: read("sanitize", "on or off", (text) =>
        text === "on" || text === "off" ? text === "on" : null,
      ),
    },
    step:
      read("step", "a whole number", (text) =>
        parseWholeNumber(text, 0, Number.MAX_SAFE_INTEGER),
      ) ?? 0,
    panes: read("panes", `some of ${paneNames.join(", ")}`, parsePanes) ?? paneNames,
    problems,
  };
}
