/** How fast large programs compile, whether the time is linear, and how much memory it takes. */

import { spawnSync } from "node:child_process";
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

const filled = (bytes: number, part: (i: number) => string) => {
  const parts: string[] = [];
  for (let size = 0; size < bytes; size += parts.at(-1)?.length ?? 0)
    parts.push(part(parts.length));
  return parts.join("");
};
const inMain = (body: string) => `int main() { int x; ${body} return 0; }`;

const largePrograms: [name: string, source: () => string][] = [
  ["many functions", () => filled(16e6, (i) => shapes[1]?.part(i) ?? "") + inMain("")],
  ["`x=x+1;`, as often as fits", () => inMain("x=x+1;".repeat(1_190_000))],
  ["`x = x+1;`, too often", () => inMain("x = x+1;".repeat(2e6))],
  ["`1+1+...`, as long as fits", () => `1${"+1".repeat(5_950_000)};`],
  ["`x+x+...`, too much code", () => `let int x = 1; in x${"+x".repeat(5_950_000)};`],
  ["`1+1+...`, too long", () => `1${"+1".repeat(8e6)};`],
  [
    "a chain of 3,000 classes",
    () => {
      const link = (_: unknown, i: number) =>
        `class C${i + 1} extends C${i} () { fun m${i}:int () 1; }\n`;
      return `let class C0 () {} ${Array.from({ length: 3000 }, link).join("")} in 0;`;
    },
  ],
];

/** The peak of resident memory, by GNU time, with the address space capped at 2 GB. */
function memoryRow(name: string, source: string): string[] {
  const script = 'ulimit -v 2097152; exec env time -f "%M" "$@"';
  const file = scratchFile("large", source);
  const { stderr } = spawnSync("bash", ["-c", script, "bash", fool, "check", file], {
    encoding: "utf8",
  });
  const peak = 1024 * Number(stderr.trim().split("\n").at(-1));
  const refusal = /^error\[([a-z-]+)\]/.exec(stderr)?.[1];
  if (Number.isNaN(peak) || stderr.includes("signal")) throw new Error(`${name}: ${stderr}`);
  return [
    name,
    `${(source.length / 1e6).toFixed(1)} MB`,
    `${Math.round(peak / 1e6)} MB`,
    `${Math.round(peak / source.length)}`,
    refusal ? `\`${refusal}\`` : "compiles",
  ];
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
  printTable(
    "Compilation's memory:",
    ["Program", "source", "peak", "bytes a byte", "outcome"],
    largePrograms.map(([name, source]) => memoryRow(name, source())),
  );
}
