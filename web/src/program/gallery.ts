import { parseExample } from "./example.js";

const files = import.meta.glob<string>("../../../examples/*/*.{fool,mj,java,asm}", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const examples = Object.entries(files).map(([path, text]) => parseExample(path, text));

/** What a first-time visitor sees. */
export const welcomeExample = examples.find(({ id }) => id === "lcmc/sorted-list") ?? examples[0];
