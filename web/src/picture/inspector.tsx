import { Eye, EyeOff, History, X } from "lucide-preact";
import { wordsOf } from "../state/changes.js";
import { useStore } from "../state/store.js";
import { toggle } from "../state/toggle.js";
import { Button } from "../ui/button.js";
import { describeWord } from "./word.js";

/** What can be done with the selected word, and the words being watched. */
export function Inspector() {
  const { selectedWord, machine, runControls, displayed } = useStore();
  const address = selectedWord.value;
  const watches = machine.watches.value;
  if (address === null && watches.length === 0) return null;
  const snapshot = displayed.value?.snapshot;
  if (!snapshot) return null;

  const words = wordsOf([...snapshot.frames, ...snapshot.heap.objects]);
  const word = words.find((word) => word.address === address);
  const select = (chosen: number | null) => () => {
    selectedWord.value = chosen;
  };
  return (
    <fieldset class="inspector" aria-label="Selected word">
      {address !== null && (
        <>
          <code aria-live="polite">
            {word ? describeWord(word) : `address ${address}, not in the picture`}
          </code>
          <Button
            label="Watch"
            hint="Stop whenever this word is written"
            icon={Eye}
            class="small"
            pressed={watches.includes(address)}
            onClick={() => toggle(machine.watches, address)}
          />
          <Button
            label="Go to last write"
            hint="Go back to the instruction that last wrote this word"
            icon={History}
            class="small"
            onClick={() => runControls.seekLastWrite(address)}
          />
          <Button label="Deselect" text="" icon={X} class="quiet small" onClick={select(null)} />
        </>
      )}
      {address === null && <span>Watching</span>}
      {address === null &&
        watches.map((watched) => (
          <Button
            key={watched}
            label={`Unwatch ${watched}`}
            text={`${watched}`}
            icon={EyeOff}
            class="small"
            onClick={() => toggle(machine.watches, watched)}
          />
        ))}
    </fieldset>
  );
}
