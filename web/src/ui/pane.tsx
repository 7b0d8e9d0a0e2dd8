import { Maximize2, Minimize2 } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { PaneName } from "../program/scene.js";
import { useStore } from "../state/store.js";
import { Button } from "./button.js";

interface Props {
  name: Capitalize<PaneName>;
  /** Stands in place of the heading. */
  tabs?: ComponentChildren;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Pane({ name, tabs, tools, children }: Props) {
  return (
    <section class={`pane ${name.toLowerCase()}`} aria-label={name}>
      <div class="pane-bar">
        {tabs ?? <h2>{name}</h2>}
        {tools}
        <MaximiseButton pane={name.toLowerCase() as PaneName} />
      </div>
      {children}
    </section>
  );
}

function MaximiseButton({ pane }: { pane: PaneName }) {
  const { presenting, maximised } = useStore();
  if (!presenting.value) return null;
  const large = maximised.value === pane;
  return (
    <Button
      label={large ? "Show all panes" : `Maximise the ${pane}`}
      text=""
      icon={large ? Minimize2 : Maximize2}
      class="quiet small maximise"
      onClick={() => {
        maximised.value = large ? null : pane;
      }}
    />
  );
}

/** Says what will appear in a pane that has nothing to show yet. */
export function Placeholder({ children }: { children: ComponentChildren }) {
  return (
    <p class="placeholder">
      <span>{children}</span>
    </p>
  );
}
