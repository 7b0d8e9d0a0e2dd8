/** The pages of docs/ that the playground shows. Only the project's own text becomes HTML here. */

import { Marked, Renderer } from "marked";
import { languageIds } from "../program/languages.js";
import type { Topic } from "../state/store.js";

const files = import.meta.glob<string>(
  ["../../../docs/{languages*,instructions}.md", "../../../docs/{languages,errors}/*.md"],
  { query: "?raw", import: "default", eager: true },
);

/** By path within docs/, without the extension. */
const pages = new Map(
  Object.entries(files).map(([path, text]) => [path.replace(/^.*?docs\/|\.md$/g, ""), text]),
);

export const contents = [
  { page: "languages", title: "Languages" },
  ...languageIds.flatMap((id) =>
    [...pages.keys()].filter((page) => page.endsWith(id)).map((page) => ({ page, title: id })),
  ),
  { page: "instructions", title: "Instructions" },
];

export function renderTopic(topic: Topic): string {
  if ("page" in topic) return toHtml(pages.get(topic.page) ?? "", topic.page);
  for (const [page, text] of pages) {
    const section = text.split(/^(?=## )/m).find((part) => part.startsWith(`## ${topic.code}\n`));
    if (section && page.startsWith("errors/")) return toHtml(section, page);
  }
  return "<p>This code has no explanation.</p>";
}

function toHtml(markdown: string, page: string): string {
  const plain = new Renderer();
  const marked = new Marked({
    renderer: {
      html: () => "",
      image: () => "",
      // Links lead to other pages shown here. Any other would leave the playground, and is text.
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const target = new URL(href, `file:///${page}`).pathname.replace(/^\/|\.md$/g, "");
        return pages.has(target) && target !== page
          ? `<a href="#" data-page="${target}">${text}</a>`
          : text;
      },
      code(token) {
        const verdict = /\b(wrong|corrected)\b/.exec(token.lang ?? "")?.[1];
        const caption = verdict ? `<p class="verdict ${verdict}">${verdict}</p>` : "";
        return caption + plain.code(token);
      },
    },
  });
  return marked.parse(markdown, { async: false });
}
