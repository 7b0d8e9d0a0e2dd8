import { useComputed } from "@preact/signals";
import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Controls } from "../controls/controls.js";
import { Manual } from "../dialogs/manual.js";
import { SourcePane } from "../editor/source-pane.js";
import { AssemblyPane } from "../phases/assembly-pane.js";
import { Picture } from "../picture/picture.js";
import type { PaneName } from "../program/program.js";
import { type Store, StoreContext, useStore } from "../state/store.js";
import { toggle } from "../state/toggle.js";
import { Button } from "../ui/button.js";
import { classes } from "../ui/format.js";
import { Split } from "../ui/split.js";
import { useViewport } from "../ui/viewport.js";
import { OutputPane } from "./output-pane.js";

const columnPanes: PaneName[][] = [["source", "assembly", "output"], ["stack"], ["heap"]];
const minColumnWidth = 300;

interface Props {
  store: Store;
  /** Only the whole page has one. An embedded playground is no landmark of its host. */
  header?: ComponentChildren;
  sourceTools?: ComponentChildren;
}

/** One playground: the page, the iframe and the element all show this. */
export function App({ store, header, sourceTools }: Props) {
  const Body = header ? "main" : "div";
  const viewport = useViewport();
  const narrow = useComputed(() => {
    const columns = columnPanes.filter((names) =>
      names.some((name) => store.panes.value.includes(name)),
    );
    const width = viewport.width.value;
    return width > 0 && width < Math.max(2, columns.length) * minColumnWidth;
  });
  return (
    <StoreContext.Provider value={store}>
      <div class="playground" ref={viewport.attach} data-theme={store.preferences.value.theme}>
        {header}
        <Body class={classes("workbench", narrow.value && "narrow")}>
          <Controls />
          <Panes sourceTools={sourceTools} />
        </Body>
        <Notices />
        <Manual />
      </div>
    </StoreContext.Provider>
  );
}

function Panes({ sourceTools }: Pick<Props, "sourceTools">) {
  const panes = useStore().panes.value;
  const has = (...names: PaneName[]) => names.some((name) => panes.includes(name));
  const results = has("assembly", "output") && (
    <Split
      label="Width of the listing"
      direction="across"
      share={70}
      first={has("assembly") && <AssemblyPane />}
      second={has("output") && <OutputPane />}
    />
  );
  const code = has("source", "assembly", "output") && (
    <Split
      label="Size of the editor"
      direction={has("stack", "heap") ? "down" : "across"}
      share={!has("assembly") ? 74 : has("stack", "heap") ? 60 : 45}
      first={has("source") && <SourcePane tools={sourceTools} />}
      second={results}
    />
  );
  return (
    <div class="panes">
      <Split
        label="Width of the code"
        direction="across"
        share={has("stack") && has("heap") ? 38 : 54}
        first={code}
        second={has("stack", "heap") && <Picture stack={has("stack")} heap={has("heap")} />}
      />
    </div>
  );
}

function Notices() {
  const { notices } = useStore();
  return (
    <div class="notices">
      {notices.value.map((message) => (
        <div key={message} class="notice" role="alert">
          <p>{message}</p>
          <Button
            label="Dismiss"
            text=""
            icon={X}
            class="quiet"
            onClick={() => toggle(notices, message)}
          />
        </div>
      ))}
    </div>
  );
}
