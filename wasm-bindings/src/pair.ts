import { choice } from "./arguments.js";
import type { CompareOptions } from "./compare-types.js";
import type { Core, Owned } from "./core.js";
import type { ProgramHandle, RunSettings } from "./fool.js";
import type { Source } from "./program-types.js";
import { compileSettings, runSettings, sourceBytes } from "./settings.js";

type Program = Owned<ProgramHandle>;

/** Compiles a source and its assembly, for as long as `action` takes. */
export function withPair<T>(
  core: Core,
  source: Source,
  assembly: Source,
  options: CompareOptions,
  action: (source: Program, assembly: Program, settings: RunSettings) => T,
): T {
  // Every argument is checked before the first object is made, so that a bad one leaks nothing.
  const forSource = compileSettings(options, ["assemblyLanguage", "assemblyFileName"]);
  const { assemblyLanguage: language, assemblyFileName: fileName = "" } = options;
  if (language !== undefined) choice("assemblyLanguage", language, ["svm", "svm18"]);
  const forAssembly = compileSettings(language ? { language, fileName } : { fileName });
  const settings = runSettings(options);
  const [sourceText, assemblyText] = [sourceBytes(source), sourceBytes(assembly)];

  return core
    .compile(sourceText, forSource)
    .consume((first) =>
      core.compile(assemblyText, forAssembly).consume((second) => action(first, second, settings)),
    );
}
