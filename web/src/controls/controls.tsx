import { useComputed, useSignal } from "@preact/signals";
import {
  ArrowUpFromDot,
  ChevronLeft,
  Ellipsis,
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
import { InputPrompt } from "../app/input-prompt.js";
import { prefer, speeds } from "../state/preferences.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { classes } from "../ui/format.js";
import { type Command, hintFor, machineCommands } from "./commands.js";
import { PresenterTools } from "./presenter.js";
import { Status } from "./status.js";
import { Timeline } from "./timeline.js";

const does = (command: Command) => ({ onClick: command.run, hint: hintFor(command) });

export function Controls() {
  const { presenting } = useStore();
  return (
    <div class="controls">
      <div class="controls-row">
        <Buttons />
        <Timeline />
        {presenting.value && <PresenterTools />}
      </div>
      <Status />
      <InputPrompt />
    </div>
  );
}

function Buttons() {
  const store = useStore();
  const { machine, runControls, preferences } = store;
  const commands = machineCommands(store);
  const atStart = useComputed(() => machine.step.value === 0).value;
  const activity = runControls.activity.value;
  const back = (command: Command) => ({ ...does(command), unavailable: atStart });
  // A new visitor and a phone get the essential buttons first. The style sheet hides the rest.
  const more = useSignal(false);
  return (
    <div class={classes("buttons", store.welcoming.value && "few", more.value && "all")}>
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
          class="advanced"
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
          class="advanced"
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
      <div class="joined secondary advanced">
        <Button label="Back over" icon={ChevronLeft} {...back(commands.backOver)} />
        <Button label="Over" icon={RedoDot} {...does(commands.over)} />
      </div>
      <div class="joined secondary advanced">
        <Button label="Back out" icon={ChevronLeft} {...back(commands.backOut)} />
        <Button label="Out" icon={ArrowUpFromDot} {...does(commands.out)} />
      </div>
      <div class="joined secondary restart">
        <Button label="Restart" icon={SkipBack} {...back(commands.restart)} />
        <Button label="Rewind" icon={Rewind} class="advanced" {...back(commands.rewind)} />
      </div>
      <Button
        label={more.value ? "Fewer controls" : "More controls"}
        text={more.value ? "Fewer" : "More"}
        icon={Ellipsis}
        class="quiet more"
        onClick={() => {
          more.value = !more.value;
        }}
      />
    </div>
  );
}
