import { effect, untracked } from "@preact/signals";
import { languages } from "../program/languages.js";
import type { Program } from "../program/program.js";
import type { Library } from "./library.js";
import type { Store } from "./store.js";

/**
 * When the user opens or pastes assembly in place of a source, or a source in place of assembly,
 * the two may belong together. This offers to compare them.
 */
export function offerPairs(store: Store, library: Library): void {
  let last: { title: string; program: Program; isAssembly: boolean } | null = null;
  effect(() => {
    const checked = store.workspace.checked.value;
    if (!checked?.analysis.ok) return;
    untracked(() => {
      const { program, analysis } = checked;
      const isAssembly = languages[analysis.language].assembly;
      const [before, now] = [last, { title: library.title.value, program, isAssembly }];
      last = program.assembly === null && !store.welcoming.value ? now : null;
      if (!before || !last || before.isAssembly === isAssembly || !library.isOwn) return;

      const [source, assembly] = isAssembly ? [before, now] : [now, before];
      const pair = { ...source.program, assembly: assembly.program.source };
      store.notify(
        isAssembly
          ? "Did your compiler make this assembly from the source that you had open before?"
          : "Did your compiler turn this source into the assembly that you had open before?",
        { label: "Compare them", run: () => library.openOwn(source.title, pair) },
      );
    });
  });
}
