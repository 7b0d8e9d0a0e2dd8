import type { Collection } from "fool-toolchain";
import { Recycle, RotateCcw } from "lucide-preact";
import type { CollectionPhase } from "../../state/collection-player.js";
import { useStore } from "../../state/store.js";
import { Button } from "../../ui/button.js";
import { counted } from "../../ui/format.js";
import { Segmented } from "../../ui/segmented.js";

const phases = [
  ["roots", "Roots"],
  ["mark", "Mark"],
  ["sweep", "Sweep"],
  ["done", "After"],
] as const;

function caption(phase: CollectionPhase, { roots, marked, swept }: Collection): string {
  return {
    roots: `The collector starts from the references on the stack: ${counted(roots.length, "root")}.`,
    mark: `It follows the arrows and marks all it can reach: ${counted(marked.length, "object")}.`,
    sweep: `Whatever has no mark goes to the free list: ${counted(swept.length, "object")}.`,
    done: `This step collected ${counted(swept.length, "object")}, then made the new one.`,
  }[phase];
}

/** Tells of the collection being played, or leads to the next one. */
export function CollectionBar() {
  const { machine, transport, collection: player } = useStore();
  const view = machine.view.value;
  const collection = view?.beforeCollection && view.snapshot.heap.collection;
  if (collection) {
    return (
      <div class="collection-bar">
        <Segmented
          label="Collection"
          options={phases}
          value={player.phase.value}
          onChange={(phase) => player.hold(phase)}
        />
        <Button
          label="Replay"
          text=""
          icon={RotateCcw}
          class="quiet small"
          onClick={() => player.play(collection)}
        />
        <p>{caption(player.phase.value, collection)}</p>
      </div>
    );
  }
  const marks = view?.timeline.collections ?? [];
  const next = marks.find((step) => step > machine.step.value);
  const target = next ?? marks[0];
  if (target === undefined) return null;
  return (
    <Button
      label={next === undefined ? "See the first collection" : "See the next collection"}
      icon={Recycle}
      class="small to-collection"
      onClick={() => transport.seek(target)}
    />
  );
}
