/** What Emscripten makes of glue.cpp. Enumerations are numbered as in fool.h. */

/** UTF-8. */
export type Text = Uint8Array | Int8Array;

export interface Handle {
  delete(): void;
}

export interface CompileSettings {
  language: Text;
  fileName: Text;
  originalGrouping: boolean;
  colour: boolean;
}

export interface RunSettings {
  memory: number | undefined;
  maxSteps: number | undefined;
  engine: number;
  gcStress: boolean;
  sanitize: boolean;
  input: Int32Array;
  moreInput: boolean;
}

export interface ProgramHandle extends Handle {
  json(): Text;
  checkRecord(): Text;
  assembly(): Text;
  dump(phase: number): Text;
  firstLines(maxLines: number): Text;
  describeAt(line: number, column: number): Text;
  completionsAt(line: number, column: number): Text;
  compare(assembly: ProgramHandle, settings: RunSettings): Text;
}

export interface RunHandle extends Handle {
  advance(steps: number): number;
  takeOutput(keep: boolean): Int32Array;
  addInput(word: number): void;
  closeInput(reason: Text): void;
  json(): Text;
  summary(withStatistics: boolean): Text;
}

export interface SessionHandle extends Handle {
  move(motion: number, backward: boolean, budget: number): number;
  seek(step: number, budget: number): number;
  seekLastWrite(address: number, budget: number): number;
  resume(budget: number): number;
  setBreakpoints(lines: Int32Array, addresses: Int32Array): void;
  setWatchpoints(addresses: Int32Array): void;
  snapshot(window: Record<string, number | undefined>): Text;
  explainStep(): Text;
  timeline(): Text;
}

export interface Bindings {
  Program: new (source: Uint8Array, settings: CompileSettings) => ProgramHandle;
  Run: new (program: ProgramHandle, settings: RunSettings) => RunHandle;
  Session: {
    new (program: ProgramHandle, settings: RunSettings): SessionHandle;
    new (source: ProgramHandle, assembly: ProgramHandle, settings: RunSettings): SessionHandle;
  };
  decodeText(bytes: Uint8Array): Text;
  printableText(text: Text): Text;
  stackSave(): number;
  stackRestore(pointer: number): void;
}

export default function createBindings(hooks: {
  locateFile(name: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<Bindings>;
