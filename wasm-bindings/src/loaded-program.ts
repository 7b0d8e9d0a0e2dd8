import { integer, maxWord } from "./arguments.js";
import { disposeKey, dropped, type Owned } from "./core.js";
import type { ProgramHandle } from "./fool.js";
import type { CompileResult } from "./program-types.js";
import { wrapSession } from "./session.js";
import { compileSettings, runSettings } from "./settings.js";
import { parse } from "./text.js";
import type { LoadedProgram } from "./toolchain-types.js";

const checkPlace = (line: number, column: number) =>
  [integer("line", line, 1, maxWord), integer("column", column, 1, maxWord)] as const;

export function wrapProgram(owned: Owned<ProgramHandle>): LoadedProgram & Disposable {
  // Every method reaches the program through this, so it lives as long as any of them does.
  const program = () => owned;
  dropped.register(program, owned, owned);

  function dispose(): void {
    dropped.unregister(owned);
    owned.dispose();
  }

  return {
    ...parse<Omit<CompileResult, "assembly">>(owned.call((handle) => handle.json())),
    listing(maxLines) {
      const count = maxLines === Infinity ? maxWord : integer("maxLines", maxLines, 0, maxWord);
      return parse(program().call((handle) => handle.firstLines(count)));
    },
    describeAt(line, column) {
      const place = checkPlace(line, column);
      return parse(program().call((handle) => handle.describeAt(...place)));
    },
    completionsAt(line, column) {
      const place = checkPlace(line, column);
      return parse(program().call((handle) => handle.completionsAt(...place)));
    },
    debug(options = {}) {
      compileSettings(options);
      const settings = runSettings(options);
      return wrapSession(program().derive((handle, { Session }) => new Session(handle, settings)));
    },
    dispose,
    [disposeKey]: dispose,
  };
}
