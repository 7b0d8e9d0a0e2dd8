import type { Language } from "fool-toolchain";
import { isLanguage } from "./languages.js";
import { blankProgram, normalizeText, type Program } from "./program.js";

export interface Example {
  /** Its folder and file name, such as `lcmc/quicksort`. */
  id: string;
  language: Language;
  title: string;
  summary: string;
  program: Program;
}

const comment = /\/\*([\s\S]*?)\*\/|((?:^[ \t]*\/\/.*\n)+)/gm;
const testDirective = /^\s*(?:\/\/|\/\*)?\s*(?:expect \w+|input):/m;

/** Reads a file of examples/, leaving out the comments that are there for the tests. */
export function parseExample(path: string, fileText: string): Example {
  const [, folder = "", name] = /([^/]+)\/([^/]+)\.\w+$/.exec(path) ?? [];
  // A folder such as svm-bugs starts with its language.
  const [language] = folder.split("-");
  if (!isLanguage(language)) throw new Error(`${path} is not in the folder of a language`);

  const text = `${normalizeText(fileText).trimEnd()}\n`;
  const input = [...text.matchAll(/^\s*(?:\/\/|\/\*)?\s*input:([-\d \t]*)/gm)]
    .map((match) => match[1]?.trim())
    .join(" ");
  const source = text.replace(comment, (found) => (testDirective.test(found) ? "" : found));

  const { title, summary } = headingOf(source);
  return {
    id: `${folder}/${name}`,
    language,
    title: title || `${name}`,
    summary,
    program: { ...blankProgram, source: `${source.trimEnd()}\n`, input },
  };
}

/** The first comment that is no directive: its first line, and the rest. */
function headingOf(source: string): { title: string; summary: string } {
  const heading = [...source.matchAll(comment)]
    .map((match) => match[1] ?? match[2] ?? "")
    .find((body) => !/^\s*(?:\/\/)?\s*fool:/.test(body));
  const [title = "", ...summary] = (heading ?? "")
    .trim()
    .split("\n")
    .map((line) => line.replace(/^\s*(?:\/\/|\*)?\s*/, ""));
  return { title: title.replace(/\.$/, ""), summary: summary.join(" ").trim() };
}

/** An edited example is still that example while a third of its lines are left. */
export function resembles({ program }: Example, source: string): boolean {
  const linesOf = (text: string) => text.match(/\w.{5,}/g) ?? [];
  const lines = linesOf(program.source);
  const present = new Set(linesOf(source));
  return 3 * lines.filter((line) => present.has(line)).length >= lines.length;
}
