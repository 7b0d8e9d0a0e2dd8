import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useStore } from "../state/store.js";

/** Loads a part of the page when it is first wanted, which keeps it out of the first load. */
export function usePart<Module>(load: () => Promise<Module>, wanted: unknown): Module | null {
  const store = useStore();
  const part = useSignal<Module | null>(null);
  useEffect(() => {
    if (!wanted) return;
    load().then(
      (module) => {
        part.value = module;
      },
      () =>
        store.notify(
          "A part of the playground could not be loaded. Check the connection and reload the page.",
        ),
    );
  }, [wanted]);
  return part.value;
}
