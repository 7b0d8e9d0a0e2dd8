/** How fast large programs compile, and whether ten times the lines take ten times as long. */

import { fastestOf, fool, printTable, scratchFile } from "./measure.js";

interface Shape {
  name: string;
  language: string;
  /** A declaration, which may use the one before. */
  part(i: number): string;
  whole(parts: string): string;
}

const previous = (i: number) => Math.max(i - 1, 0);

const shapes: Shape[] = [
  {
    name: "many functions",
    language: "fool17",
    part: (i) => `int f${i}(int a, int b)
  let int c = a + ${i};
  in if c < b
    then { f${previous(i)}(c, b) }
    else { c * 2 };
`,
    whole: (parts) => `let\n${parts}in 0;`,
  },
  {
    name: "many functions",
    language: "minijava",
    part: (i) => `int f${i}(int[] a) {
  int i = 0, sum = ${i};
  while (i < length(a)) {
    sum = sum + a[i];
    i = i + 1;
  }
  return sum + f${previous(i)}(a);
}
`,
    whole: (parts) => `${parts}int main() { return 0; }`,
  },
  {
    name: "many classes",
    language: "lcmc",
    part: (i) => `class C${i} (x:int, other:C${previous(i)}) {
  fun get:int ()
    x + ${i};
  fun with:C${i} (y:int)
    new C${i}(y, other);
}
`,
    whole: (parts) => `let\n${parts}in 0;`,
  },
  {
    name: "many classes",
    language: "fool18",
    part: (i) => `class C${i} (int x = ${i}, C${previous(i)} other = null) {
  void set(int y)
    x = y;
  int get()
    return x + other.get();
};
`,
    whole: (parts) => parts,
  },
  {
    name: "one chain of inheritance",
    language: "minijava",
    part: (i) => `class C${i} ${i > 0 ? `extends C${i - 1} ` : ""}{
  int depth() {
    C0 root = this;
    return root.depth() + ${i};
  }
}
`,
    whole: (parts) => `${parts}int main() { return 0; }`,
  },
];

function linesPerSecond(shape: Shape, lines: number): number {
  const linesPerPart = shape.part(0).split("\n").length - 1;
  const parts = Array.from({ length: Math.ceil(lines / linesPerPart) }, (_, i) => shape.part(i));
  const file = scratchFile("large", shape.whole(parts.join("")));
  return lines / fastestOf(7, fool, "run", file, "--lang", shape.language);
}

export function compilation(): void {
  const thousands = (rate: number) => (Math.round(rate / 1000) * 1000).toLocaleString("en");
  printTable(
    "Compilation, in lines a second:",
    ["Program", "10,000 lines", "100,000 lines"],
    shapes.map((shape) => [
      `${shape.name}, \`${shape.language}\``,
      ...[10_000, 100_000].map((lines) => thousands(linesPerSecond(shape, lines))),
    ]),
  );
}
