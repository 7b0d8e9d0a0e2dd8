import { Recycle, RotateCcw } from "lucide-preact";
import { useStore } from "../../state/store.js";
import { Button } from "../../ui/button.js";
import { Segmented } from "../../ui/segmented.js";

const phases = [
  ["roots", "Roots"],
  ["mark", "Mark"],
  ["sweep", "Sweep"],
  ["done", "After"],
] as const;

/** Shows the phases of the collection just made, or leads to the next one. */
export function CollectionBar() {
  const { machine, runControls, collection: player, paced } = useStore();
  const collection = machine.collection.value;
  if (collection) {
    return (
      <div class="collection-bar active">
        <b>Collection</b>
        <Segmented
          label="Phase"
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
      </div>
    );
  }
  const view = paced.controls.value;
  const marks = view?.timeline.collections ?? [];
  const next = marks.find((step) => step > (view?.snapshot.step ?? 0));
  const target = next ?? marks[0];
  if (target === undefined) return null;
  return (
    <div class="collection-bar">
      <Button
        label={next === undefined ? "See the first collection" : "See the next collection"}
        icon={Recycle}
        class="small"
        onClick={() => runControls.seek(target)}
      />
    </div>
  );
}
