/// <reference lib="esnext.disposable" preserve="true" />

import type { CompareOptions, Comparison } from "./compare-types.js";
import type { Session } from "./debug-types.js";
import type {
  CodeLine,
  CompileOptions,
  CompileResult,
  Completion,
  Description,
  Phases,
  RunOptions,
  RunResult,
  Source,
} from "./program-types.js";

export interface AsyncRunOptions extends RunOptions {
  signal?: AbortSignal;
  /** Gets the output in batches, as it is printed. */
  onOutput?: (values: number[]) => void;
}

export interface LoadedProgram extends Omit<CompileResult, "assembly"> {
  /** The first lines of `dump("bytecode")`, made without making the rest. */
  listing(maxLines: number): { lines: CodeLine[]; total: number };
  /** The name at a place, or else the smallest expression around it. It also works among errors. */
  describeAt(line: number, column: number): Description | null;
  /** The names in scope at a place or, after a dot, the members. It also works among errors. */
  completionsAt(line: number, column: number): Completion[];
  debug(options?: RunOptions): Session & Disposable;
  dispose(): void;
}

export interface Toolchain {
  run(source: Source, options?: RunOptions): RunResult;
  runAsync(source: Source, options?: AsyncRunOptions): Promise<RunResult>;
  compile(source: Source, options?: CompileOptions): CompileResult;
  /** Null if the program does not get that far, or is assembly and has no such phase. */
  dump<Phase extends keyof Phases>(
    phase: Phase,
    source: Source,
    options?: CompileOptions,
  ): Phases[Phase] | null;
  /** A program that does not compile gives a session that has ended, with the error as its fault. */
  debug(source: Source, options?: RunOptions): Session & Disposable;
  /** Compiles once, for a listing and any number of sessions. */
  load(source: Source, options?: CompileOptions): LoadedProgram & Disposable;
  /** Runs another compiler's assembly beside its source, up to the first difference. */
  compare(source: Source, assembly: Source, options?: CompareOptions): Comparison;
  /** A session of the assembly, whose snapshots have the source's names and types. */
  debugPair(source: Source, assembly: Source, options?: CompareOptions): Session & Disposable;
  /** A file's text, however it was saved. */
  decode(bytes: Uint8Array | ArrayBuffer): string;
}

export type WasmSource = URL | string | Uint8Array | ArrayBuffer | WebAssembly.Module;

export interface ToolchainOptions {
  /** Where `fool.wasm` is, or its contents. By default it is found beside the module. */
  wasm?: WasmSource;
  /**
   * Not needed, because `fool.wasm` holds the comparison too. A file given here is not loaded.
   * With `false`, `compare` and `debugPair` throw.
   */
  compareWasm?: WasmSource | false;
}
