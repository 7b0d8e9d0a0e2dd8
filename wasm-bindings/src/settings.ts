/** Turns callers' sources and options into what the glue takes. */

import {
  checkKeys,
  checkType,
  choice,
  integer,
  isBytes,
  maxWord,
  minWord,
  shown,
  toBytes,
  words,
} from "./arguments.js";
import type { CompileSettings, RunSettings } from "./fool.js";
import type { CompileOptions, Language, RunOptions, Source } from "./program-types.js";
import { encode } from "./text.js";

export const languages: Language[] = [
  "lcmc",
  "fool17",
  "fool18",
  "minijava",
  "appel",
  "svm",
  "svm18",
  "pgdp",
];
export const engines = ["fast", "step"] as const;
export const maxMemoryWords = 250_000_000;

/** The core refuses this many bytes, so there is no need to hand it more. */
export const oversizedSource = 16 * 2 ** 20 + 1;

// One set for every method, so that a caller can give them all the same object.
const optionNames = [
  ...["language", "fileName", "originalGrouping"],
  ...["input", "memory", "maxSteps", "engine", "gcStress", "sanitize"],
];

export function sourceBytes(source: Source): Uint8Array {
  if (typeof source === "string") return encode(source.slice(0, oversizedSource));
  if (isBytes(source)) return toBytes(source).subarray(0, oversizedSource);
  throw new TypeError(`source must be a string or bytes, not ${shown(source)}`);
}

export function compileSettings(
  options: CompileOptions,
  alsoKnown: string[] = [],
): CompileSettings {
  checkKeys("options", options, [...optionNames, ...alsoKnown]);
  const { language, fileName = "", originalGrouping = false } = options;
  if (language !== undefined) choice("language", language, languages);
  return {
    language: encode(language ?? ""),
    fileName: encode(checkType("fileName", fileName, "string")),
    originalGrouping: checkType("originalGrouping", originalGrouping, "boolean"),
    colour: false,
  };
}

export function runSettings(options: RunOptions): RunSettings {
  const { input = [], memory, maxSteps, engine = "fast" } = options;
  const { gcStress = false, sanitize = false } = options;
  return {
    memory: memory === undefined ? undefined : integer("memory", memory, 1, maxMemoryWords),
    maxSteps: stepCount("maxSteps", maxSteps, 0),
    engine: choice("engine", engine, engines),
    gcStress: checkType("gcStress", gcStress, "boolean"),
    sanitize: checkType("sanitize", sanitize, "boolean"),
    input: typeof input === "string" ? inputWords(input) : words("input", input),
    moreInput: false,
  };
}

/** Undefined if there is no limit. */
export function stepCount(name: string, value: unknown, min: number): number | undefined {
  if (value === undefined || value === Infinity) return undefined;
  return integer(name, value, min, Number.MAX_SAFE_INTEGER);
}

/** Undefined unless `token` is a decimal integer that fits in a word. */
export function parseWord(token: string): number | undefined {
  const value = Number(token);
  return /^[+-]?\d+$/.test(token) && value >= minWord && value <= maxWord ? value : undefined;
}

function inputWords(text: string): Int32Array {
  return Int32Array.from(text.match(/\S+/g) ?? [], (token) => {
    const word = parseWord(token);
    if (word !== undefined) return word;
    throw new RangeError(`input must hold 32-bit integers, not ${shown(token)}`);
  });
}
