import type { Language } from "fool-toolchain";
import { languages } from "./languages.js";

const knownExtension = /\.(?:fool|mj|java|asm|svm|txt)$/i;

/** A file keeps the name that it came with. Another title gives a name that needs no quotes. */
export function fileNameFor(title: string, extension: string): string {
  const words = title.match(/[\p{L}\p{N}\p{M}_]+(?:[.+][\p{L}\p{N}\p{M}_]+)*/gu) ?? ["program"];
  const plain = words.length === 1 ? words[0] : words.join("-").toLowerCase();
  return `${knownExtension.test(title) ? title.replace(knownExtension, "") : plain}.${extension}`;
}

/** javac refuses a public class in a file of any other name, so that name wins over the title. */
export function sourceFileName(title: string, source: string, language: Language): string {
  const code = language === "appel" ? source.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, " ") : "";
  const publicClass = /\bpublic\s+class\s+(\w+)/.exec(code)?.[1];
  return fileNameFor(publicClass ? `${publicClass}.java` : title, languages[language].extension);
}
