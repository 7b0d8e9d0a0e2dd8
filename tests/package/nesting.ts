import type { Language, Toolchain } from "fool-toolchain";

type Shape = [Language, before: string, open: string, middle: string, close: string, after: string];

const main = "int f(int x) { return x; } int main() { int[] a = new int[1]; ";

// Each one prints 1, however deep it is.
const shapes: Record<string, Shape> = {
  parentheses: ["fool17", "print(", "(", "1", ")", ");"],
  "right operands": ["lcmc", "print(", "1 * (", "1", ")", ");"],
  "mixed operators": ["fool17", "print(", "0 + 1 * (", "1", ")", ");"],
  "calls in operands": ["minijava", `${main}write(`, "1 * f(", "1", ")", "); return 0; }"],
  "method chains": [
    "fool17",
    "class A { A m() this; int n() 1; }; print(new A()",
    ".m()",
    "",
    "",
    ".n());",
  ],
  constructors: ["lcmc", "let class A(a:A) {} var a:A = ", "new A(", "null", ")", "; in print(1);"],
  loops: [
    "minijava",
    `${main}int i; `,
    "while (i == 0) {",
    "i = 1; write(i);",
    "}",
    " return 0; }",
  ],
  "else branches": [
    "minijava",
    main,
    "if (a[0] == 1) write(0); else { ; ",
    "write(1);",
    "}",
    " return 0; }",
  ],
  negations: ["fool17", "print(", "!", "true || true", "", " || true);"],
  conditionals: ["lcmc", "print(", "if true then {", "1", "} else {0}", ");"],
  calls: ["minijava", `${main}write(`, "f(", "1", ")", "); return 0; }"],
  "method arguments": [
    "fool17",
    "class A { int m(int x) x; }; print(",
    "new A().m(",
    "1",
    ")",
    ");",
  ],
  indices: ["minijava", `${main}write(1 + `, "a[", "0", "]", "); return 0; }"],
  blocks: ["minijava", main, "{", "write(1);", "}", " return 0; }"],
  "if statements": ["fool18", "let int x = 1; in ", "if true then {", "print(x)", "}", ";"],
  functions: ["fool17", "", "let int f() ", "print(1)", "; in f()", ";"],
};

export const nestingShapes = Object.keys(shapes);

export function nested(shape: string, depth: number): { source: string; language: Language } {
  const [language, before, open, middle, close, after] = shapes[shape] as Shape;
  return { source: before + open.repeat(depth) + middle + close.repeat(depth) + after, language };
}

/** The greatest depth that is not refused: the one that needs the most stack. */
export function deepestAccepted(fool: Toolchain, shape: string): number {
  let [accepted, refused] = [1, 20_000];
  while (refused - accepted > 1) {
    const depth = (accepted + refused) >> 1;
    const { source, language } = nested(shape, depth);
    if (fool.compile(source, { language }).ok) accepted = depth;
    else refused = depth;
  }
  return accepted;
}
