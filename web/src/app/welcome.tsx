import { GitCompare, PencilLine, Play, X } from "lucide-preact";
import type { Library } from "../state/library.js";
import { prefer } from "../state/preferences.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";

/** Tells a new visitor what this is, and offers the three ways in. */
export function Welcome({ library, onCheck }: { library: Library; onCheck(): void }) {
  const { preferences, runControls, welcoming } = useStore();
  const watch = async () => {
    await runControls.seek(0);
    runControls.play();
  };
  const dismiss = () => {
    prefer(preferences, { showWelcome: false });
    welcoming.value = false;
  };
  return (
    <aside class="welcome" aria-label="Welcome">
      <p>
        <strong>See how an object-oriented program is compiled and run.</strong> Watch its stack and
        heap step by step, forwards and backwards. Or find a bug in your own FOOL compiler.
      </p>
      <div class="ways-in">
        <Button label="Watch an example" icon={Play} onClick={watch} />
        <Button label="Write a program" icon={PencilLine} onClick={() => library.openBlank()} />
        <Button label="Check my compiler" icon={GitCompare} onClick={onCheck} />
      </div>
      <Button label="Hide the welcome" text="" icon={X} class="quiet" onClick={dismiss} />
    </aside>
  );
}
