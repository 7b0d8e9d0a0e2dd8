import { type Example, parseExample } from "./example.js";

const files = import.meta.glob<string>("../../../examples/*/*.{fool,mj,java,asm}", {
  query: "?raw",
  import: "default",
  eager: true,
});

const all = Object.entries(files).map(([path, text]) => ({
  ...parseExample(path, text),
  isAssembly: path.endsWith(".asm"),
}));

/** Assembly named like a source is no example by itself: the two are a pair. */
export const examples: Example[] = all.flatMap(({ isAssembly, ...example }) => {
  const other = all.find((each) => each.id === example.id && each.isAssembly !== isAssembly);
  if (!other) return [example];
  const program = { ...example.program, assembly: other.program.source };
  return isAssembly ? [] : [{ ...example, program }];
});

/** What a first-time visitor sees. */
export const welcomeExample = examples.find(({ id }) => id === "lcmc/sorted-list") ?? examples[0];
