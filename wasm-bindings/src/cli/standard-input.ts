import type { Run } from "../run.js";
import { parseWord } from "../settings.js";
import { readSome } from "./files.js";

const longestWord = 40;

/** The words of standard input, read only as they are needed. A character stands for a byte. */
function* inputWords(): Generator<string, undefined> {
  let unfinished = "";
  for (let atStart = true; ; atStart = false) {
    const chunk = readSome(0, "standard input").toString("latin1");
    const text = unfinished + (atStart ? chunk.replace(/^\xef\xbb\xbf/, "") : chunk);
    const words = text.split(/[ \t-\r]+/);
    unfinished = chunk && (words.at(-1) ?? "").length <= longestWord ? (words.pop() ?? "") : "";
    yield* words.filter(Boolean);
    if (!chunk) return;
  }
}

/** Makes a function that gives the run its next integer, or tells it why there is none. */
export function inputFeeder(run: Run): () => void {
  const words = inputWords();
  return () => {
    const word = words.next().value;
    const value = word && word.length <= longestWord ? parseWord(word) : undefined;
    if (value !== undefined) return run.call((handle) => handle.addInput(value));
    const reason = word
      ? `the input \`${word.slice(0, longestWord)}\` is not a 32-bit integer`
      : "";
    return run.call((handle) => handle.closeInput(Buffer.from(reason, "latin1")));
  };
}
