import { checkKeys, checkType, choice, isBytes, shown, toBytes } from "./arguments.js";
import { Core } from "./core.js";
import { loadModule } from "./load.js";
import { wrapProgram } from "./loaded-program.js";
import { withPair } from "./pair.js";
import type { CompileOptions, CompileResult, RunOptions, Source } from "./program-types.js";
import { finish, finishAsync, startRun } from "./run.js";
import { wrapSession } from "./session.js";
import { compileSettings, runSettings, sourceBytes } from "./settings.js";
import { decode, parse } from "./text.js";
import type { Toolchain, ToolchainOptions } from "./toolchain-types.js";

export type * from "./compare-types.js";
export type * from "./debug-types.js";
export type * from "./program-types.js";
export type * from "./toolchain-types.js";

const phases = ["tokens", "ast", "symbols", "bytecode"];

/** Makes a toolchain with a WebAssembly instance of its own. */
export async function createToolchain(options: ToolchainOptions = {}): Promise<Toolchain> {
  checkKeys("options", options, ["wasm", "compareWasm"]);
  const core = await Core.create(await loadModule(options.wasm));
  const comparingCore = () => {
    if (options.compareWasm !== false) return core;
    throw new Error("this toolchain was made with compareWasm: false");
  };

  const compile = (source: Source, options: CompileOptions) =>
    core.compile(sourceBytes(source), compileSettings(options));

  // Every option is checked before the first object is made, so that a bad one leaks nothing.
  function prepare(source: Source, options: RunOptions, alsoKnown?: string[]) {
    const forCompiler = compileSettings(options, alsoKnown);
    const settings = runSettings(options);
    return [core.compile(sourceBytes(source), forCompiler), settings] as const;
  }

  return {
    run: (source, options = {}) => startRun(...prepare(source, options)).consume(finish),

    async runAsync(source, options = {}) {
      if (options?.onOutput !== undefined) checkType("onOutput", options.onOutput, "function");
      if (options?.signal !== undefined) checkSignal(options.signal);
      const run = startRun(...prepare(source, options, ["signal", "onOutput"]));
      return finishAsync(run, options).finally(() => run.dispose());
    },

    compile: (source, options = {}) =>
      compile(source, options).consume((program) => ({
        ...parse<CompileResult>(program.call((handle) => handle.json())),
        assembly: decode(program.call((handle) => handle.assembly())),
      })),

    dump(phase, source, options = {}) {
      const index = choice("phase", phase, phases);
      return parse(
        compile(source, options).consume((program) => program.call((handle) => handle.dump(index))),
      );
    },

    debug(source, options = {}) {
      const [program, settings] = prepare(source, options);
      return wrapSession(
        program.consume(() =>
          program.derive((handle, { Session }) => new Session(handle, settings)),
        ),
      );
    },

    load: (source, options = {}) => wrapProgram(compile(source, options)),

    compare: (source, assembly, options = {}) =>
      withPair(comparingCore(), source, assembly, options, (program, compiled, settings) =>
        parse(program.call((handle) => compiled.call((other) => handle.compare(other, settings)))),
      ),

    debugPair: (source, assembly, options = {}) =>
      withPair(comparingCore(), source, assembly, options, (program, compiled, settings) =>
        wrapSession(
          program.derive((handle, { Session }) =>
            compiled.call((other) => new Session(handle, other, settings)),
          ),
        ),
      ),

    decode(bytes) {
      if (!isBytes(bytes)) throw new TypeError(`decode takes bytes, not ${shown(bytes)}`);
      return decode(core.call((bindings) => bindings.decodeText(toBytes(bytes))));
    },
  };
}

function checkSignal(signal: AbortSignal): void {
  if (typeof signal?.throwIfAborted !== "function") {
    throw new TypeError(`signal must be an AbortSignal, not ${shown(signal)}`);
  }
  signal.throwIfAborted();
}
