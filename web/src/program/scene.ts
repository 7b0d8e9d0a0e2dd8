/** A program and how it is shown, as the named settings that links, elements and tabs share. */

import type { PreferenceValues } from "../state/preferences.js";
import type { OutlineName, Stops } from "../worker/protocol.js";
import { isLanguage, languageIds } from "./languages.js";
import { maxMemory, normalizeText, type Program, parseWholeNumber } from "./program.js";

export const paneNames = ["source", "assembly", "stack", "heap", "output"] as const;
export type PaneName = (typeof paneNames)[number];
export type Tab = OutlineName | "assembly" | "difference";

const onOff = { on: true, off: false };

/** The preferences that a scene may override: each one's setting, and the words for its values. */
const viewSettings = {
  stackView: ["view", { simple: "simple", full: "full" }],
  stride: ["stride", { source: "into", instruction: "instruction" }],
  heapView: ["heap", { structure: "structure", address: "address" }],
  showTables: ["tables", onOff],
  showGarbage: ["garbage", onOff],
} as const satisfies {
  [Key in keyof PreferenceValues]?: [string, Record<string, PreferenceValues[Key]>];
};
const viewKeys = Object.keys(viewSettings) as (keyof typeof viewSettings)[];
export type View = Partial<Pick<PreferenceValues, keyof typeof viewSettings>>;

const tabWords: Record<string, Tab> = {
  assembly: "assembly",
  tokens: "tokens",
  ast: "tree",
  scopes: "scopes",
  classes: "classes",
  difference: "difference",
};
const stopSettings = { lines: "breakpoints", addresses: "stops", watches: "watches" } as const;

export const settingNames = [
  ...["title", "language", "memory", "input", "sanitize", "step", "tab", "panes", "controls"],
  ...Object.values(stopSettings),
  ...viewKeys.map((key) => viewSettings[key][0]),
];

export const maxTitleLength = 120;

export interface Scene {
  program: Program;
  /** Empty if it has none. */
  title: string;
  step: number | "difference";
  stops: Stops;
  /** What it leaves out stays as it is, and so does a tab of null. */
  view: View;
  tab: Tab | null;
  panes: readonly PaneName[];
  minimalControls: boolean;
  /** One sentence for each setting that was left out because it makes no sense. */
  problems: string[];
}

export function plainScene(program: Program, title = ""): Scene {
  return { ...readScene({ source: "", assembly: null }, () => null), program, title };
}

export function viewOf(preferences: PreferenceValues): View {
  return Object.fromEntries(viewKeys.map((key) => [key, preferences[key]]));
}

const wordsIn = (text: string) => text.split(/[\s,]+/).filter(Boolean);

function parsePanes(text: string): PaneName[] | null {
  const names = wordsIn(text);
  const panes = paneNames.filter((pane) => names.includes(pane));
  return panes.length > 0 && panes.length === new Set(names).size ? panes : null;
}

function parseNumbers(text: string): number[] | null {
  const numbers = [...new Set(wordsIn(text).map((word) => parseWholeNumber(word, 0, maxMemory)))];
  return numbers.every((number) => number !== null) ? numbers : null;
}

export function readScene(
  { source, assembly }: Pick<Program, "source" | "assembly">,
  setting: (name: string) => string | null,
): Scene {
  const problems: string[] = [];
  function read<T>(name: string, expected: string, parse: (text: string) => T | null): T | null {
    const text = setting(name);
    const value = text === null ? null : parse(text);
    if (text !== null && value === null) {
      problems.push(`The ${name} setting “${text.slice(0, 40)}” was ignored. Use ${expected}.`);
    }
    return value;
  }
  const choose = <T>(name: string, words: Record<string, T>) =>
    read(
      name,
      Object.keys(words).join(" or "),
      (text) => new Map(Object.entries(words)).get(text) ?? null,
    );
  const numbers = (name: string) => read(name, "whole numbers", parseNumbers) ?? [];
  const viewEntry = (key: keyof View) => {
    const [name, words] = viewSettings[key];
    const value = choose<unknown>(name, words);
    return value === null ? [] : [[key, value]];
  };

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
      sanitize: choose("sanitize", onOff),
      assembly: assembly && normalizeText(assembly),
    },
    title: (setting("title") ?? "").trim().slice(0, maxTitleLength),
    step:
      read("step", "a whole number", (text) =>
        text === "difference" ? text : parseWholeNumber(text, 0, Number.MAX_SAFE_INTEGER),
      ) ?? 0,
    stops: {
      lines: numbers(stopSettings.lines),
      addresses: numbers(stopSettings.addresses),
      watches: numbers(stopSettings.watches),
    },
    view: Object.fromEntries(viewKeys.flatMap(viewEntry)),
    tab: choose("tab", tabWords),
    panes: read("panes", `some of ${paneNames.join(", ")}`, parsePanes) ?? paneNames,
    minimalControls: choose("controls", { minimal: true, full: false }) ?? false,
    problems,
  };
}

/** The settings from which `readScene` makes this scene again. */
export function settingsOf(scene: Scene): Record<string, string> {
  const { program, stops, view, panes } = scene;
  const wordFor = (words: Record<string, unknown>, value: unknown) =>
    Object.keys(words).find((word) => words[word] === value);
  const settings = [
    ["title", scene.title],
    ["language", program.language],
    ["memory", program.memory],
    ["sanitize", wordFor(onOff, program.sanitize)],
    ["input", program.input],
    ["step", scene.step],
    [stopSettings.lines, stops.lines.join()],
    [stopSettings.addresses, stops.addresses.join()],
    [stopSettings.watches, stops.watches.join()],
    ...viewKeys.map((key) => [viewSettings[key][0], wordFor(viewSettings[key][1], view[key])]),
    ["tab", wordFor(tabWords, scene.tab)],
    ["panes", panes.length < paneNames.length && panes.join()],
    ["controls", scene.minimalControls && "minimal"],
  ];
  return Object.fromEntries(
    settings.filter(([, value]) => value).map(([name, value]) => [name, `${value}`]),
  );
}
