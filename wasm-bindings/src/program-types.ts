/** What compiling and running take and give. All of it is plain data. */

export type Language =
  "fool17" | "fool18" | "lcmc" | "minijava" | "appel" | "svm" | "svm18" | "pgdp";

/** Text, or a file's bytes in any supported encoding. */
export type Source = string | Uint8Array | ArrayBuffer;

/** Lines and columns start at 1, columns count code points, and the end is exclusive. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Diagnostic extends Range {
  severity: "error" | "warning";
  stage: "syntax" | "check" | "runtime";
  code: string;
  /** Code stands between backquotes. */
  message: string;
  /** Empty if there is none. */
  help: string;
  /** Other places worth a look. */
  notes: (Range & { message: string })[];
  /** A fault's calls, innermost first. */
  trace: (Range & { function: string; omittedAfter: number })[];
  /** As a terminal shows it. */
  rendered: string;
}

export interface CompileOptions {
  /** Detected if left out. */
  language?: Language;
  /** For detection and for rendered diagnostics. */
  fileName?: string;
  originalGrouping?: boolean;
}

export interface RunOptions extends CompileOptions {
  /** What `read()` takes: integers, or text with integers between white space. */
  input?: string | readonly number[];
  /** In words. */
  memory?: number;
  maxSteps?: number;
  engine?: "fast" | "step";
  gcStress?: boolean;
  sanitize?: boolean;
}

export interface HeapCounts {
  allocated: number;
  freed: number;
  live: number;
  collections: number;
}

export interface RunResult {
  status: "ok" | "compile-error" | "fault" | "limit";
  language: Language;
  output: number[];
  result: number | null;
  steps: number;
  heap: HeapCounts;
  diagnostics: Diagnostic[];
}

export interface CompileResult {
  ok: boolean;
  language: Language;
  /** The words of memory the program gets unless the options say otherwise. */
  memory: number;
  diagnostics: Diagnostic[];
  /** Empty unless `ok`. */
  assembly: string;
}

export interface Token {
  kind: "keyword" | "identifier" | "number" | "operator" | "punctuation" | "invalid";
  text: string;
  range: Range;
}

/** The tree is a flat list in preorder, so that a deep one needs no recursion. */
export interface SyntaxNode {
  depth: number;
  kind: string;
  /** Its name, operator or value; empty if it has none. */
  detail: string;
  range: Range;
}

export interface Symbols {
  /** In preorder. */
  scopes: {
    name: string;
    level: number;
    range: Range;
    entries: {
      name: string;
      kind: "local" | "parameter" | "field" | "function" | "method" | "class";
      type: string;
      offset: number | null;
      range: Range;
    }[];
  }[];
  classes: {
    name: string;
    parent: string | null;
    range: Range;
    fields: { name: string; type: string; offset: number; owner: string; range: Range }[];
    methods: { name: string; type: string; owner: string; origin: MethodOrigin; range: Range }[];
  }[];
  /** Every name in the source, declared or used, in source order. */
  names: { range: Range; type: string; declaration: Range }[];
}

export interface Description {
  range: Range;
  /** `?` if an error hides it. */
  type: string;
  /** Null for an expression that is not a name. */
  declaration: Range | null;
}

export interface Completion {
  name: string;
  kind: Symbols["scopes"][number]["entries"][number]["kind"];
  type: string;
}

export type MethodOrigin = "new" | "inherited" | "overridden";

/** One line of the assembly. */
export interface CodeLine {
  kind: "label" | "instruction" | "data";
  address: number;
  words: number[];
  text: string;
  /** Empty if there is none. */
  comment: string;
  /** The source it was made from; null for code that belongs to no part of it. */
  range: Range | null;
}

/** What each phase of the compiler makes. */
export interface Phases {
  tokens: Token[];
  ast: SyntaxNode[];
  symbols: Symbols;
  bytecode: CodeLine[];
}
