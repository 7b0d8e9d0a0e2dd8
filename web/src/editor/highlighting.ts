import {
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { LanguageTraits } from "../program/languages.js";

interface State {
  commentDepth: number;
}

const typeNames = ["int", "bool", "boolean", "void"];
const constants = ["true", "false", "null", "NULL"];

function skipComment(stream: StringStream, state: State, nested: boolean): void {
  while (state.commentDepth > 0 && !stream.eol()) {
    if (stream.match("*/")) state.commentDepth--;
    else if (nested && stream.match("/*")) state.commentDepth++;
    else stream.next();
  }
}

function wordStyle(stream: StringStream, traits: LanguageTraits): string | null {
  const word = traits.ignoresCase ? stream.current().toLowerCase() : stream.current();
  if (traits.assembly && stream.peek() === ":") return "labelName";
  if (traits.keywords.includes(word)) return "keyword";
  if (traits.assembly) return "labelName";
  if (constants.includes(word)) return "number";
  return typeNames.includes(word) || /^[A-Z]/.test(word) ? "typeName" : null;
}

function token(stream: StringStream, state: State, traits: LanguageTraits): string | null {
  if (state.commentDepth === 0 && stream.match("/*")) state.commentDepth = 1;
  if (state.commentDepth > 0) {
    skipComment(stream, state, traits.nestedComments);
    return "comment";
  }
  if (traits.lineComments.some((opener) => stream.match(opener))) {
    stream.skipToEnd();
    return "comment";
  }
  if (stream.match(/^\d+/)) return "number";
  if (stream.match(traits.assembly ? /^[A-Za-z_][\w.]*/ : /^[A-Za-z_]\w*/))
    return wordStyle(stream, traits);
  stream.next();
  return null;
}

const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: "token-keyword" },
    { tag: [tags.typeName, tags.labelName], class: "token-type" },
    { tag: tags.number, class: "token-number" },
    { tag: tags.comment, class: "token-comment" },
  ]),
);

/** Colours must keep up with typing and survive any error, so they do not wait for the compiler. */
export function highlighting(traits: LanguageTraits): Extension {
  const block = { open: "/*", close: "*/" };
  const [line] = traits.lineComments;
  const language = StreamLanguage.define<State>({
    startState: () => ({ commentDepth: 0 }),
    token: (stream, state) => token(stream, state, traits),
    languageData: { commentTokens: line ? { line, block } : { block } },
  });
  return [language, colours];
}
