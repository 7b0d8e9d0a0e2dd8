import { useComputed } from "@preact/signals";
import {
  ArrowUpFromDot,
  ChevronLeft,
  FastForward,
  Pause,
  Play,
  RedoDot,
  Rewind,
  SkipBack,
  Square,
  StepBack,
  StepForward,
} from "lucide-preact";
import { prefer, speeds } from "../state/preferences.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { type Command, hintFor, machineCommands } from "./commands.js";
import { Status } from "./status.js";
import { Timeline } from "./timeline.js";

const does = (command: Command) => ({ onClick: command.run, hint: hintFor(command) });

export function Controls() {
  return (
    <div class="controls">
      <div class="controls-row">
        <Buttons />
        <Timeline />
      </div>
      <Status />
    </div>
  );
}

function Buttons() {
  const store = useStore();
  const { machine, transport, preferences } = store;
  const commands = machineCommands(store);
  const atStart = useComputed(() => machine.step.value === 0).value;
  const activity = transport.activity.value;
  const back = (command: Command) => ({ ...does(command), unavailable: atStart });
  return (
    <div class="buttons">
      <div class="joined">
        <Button label="Run" icon={FastForward} class="primary" {...does(commands.run)} />
        <Button
          label="Stop"
          icon={Square}
          unavailable={activity === "idle"}
          {...does(commands.stop)}
        />
      </div>
      <div class="joined">
        <Button label="Step back" icon={StepBack} {...back(commands.stepBack)} />
        <Button label="Step" icon={StepForward} class="inviting" {...does(commands.step)} />
        <select
          aria-label="Stride"
          title={hintFor(commands.stride)}
          value={preferences.value.stride}
          onChange={({ currentTarget: { value } }) =>
            prefer(preferences, { stride: value === "into" ? "into" : "instruction" })
          }
        >
          <option value="into">by source</option>
          <option value="instruction">by instruction</option>
        </select>
      </div>
      <div class="joined">
        <Button
          label={activity === "playing" ? "Pause" : "Play"}
          icon={activity === "playing" ? Pause : Play}
          class="play"
          {...does(commands.play)}
        />
        <select
          aria-label="Speed"
          title="Steps a second"
          value={preferences.value.speed}
          onChange={({ currentTarget }) =>
            prefer(preferences, { speed: speeds[currentTarget.selectedIndex] ?? 1 })
          }
        >
          {speeds.map((speed) => (
            <option key={speed} value={speed}>
              {speed}/s
            </option>
          ))}
        </select>
      </div>
      <div class="joined secondary">
        <Button label="Back over" text="" icon={ChevronLeft} {...back(commands.backOver)} />
        <Button label="Over" icon={RedoDot} {...does(commands.over)} />
      </div>
      <div class="joined secondary">
        <Button label="Back out" text="" icon={ChevronLeft} {...back(commands.backOut)} />
        <Button label="Out" icon={ArrowUpFromDot} {...does(commands.out)} />
      </div>
      <div class="joined">
        <Button label="Restart" text="" icon={SkipBack} {...back(commands.restart)} />
        <Button label="Rewind" text="" icon={Rewind} {...back(commands.rewind)} />
      </div>
    </div>
  );
}
