import { useComputed } from "@preact/signals";
import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Controls } from "../controls/controls.js";
import { presenterScale } from "../controls/presenter.js";
import { Manual } from "../dialogs/manual.js";
import { type Store, StoreContext, useStore } from "../state/store.js";
import { toggle } from "../state/toggle.js";
import { Button } from "../ui/button.js";
import { classes } from "../ui/format.js";
import { usePart } from "../ui/use-part.js";
import { useViewport } from "../ui/viewport.js";
import { needsOneColumn, Panes } from "./panes.js";

interface Props {
  store: Store;
  /** Only the whole page has one. An embed is no landmark of its host, and fits its content. */
  header?: ComponentChildren;
  sourceTools?: ComponentChildren;
  /** Is told the height that the content needs. */
  onHeight?(pixels: number): void;
}

/** One playground: the page, the iframe and the element all show this. */
export function App({ store, header, sourceTools, onHeight }: Props) {
  const Body = header ? "main" : "div";
  const stage = useViewport();
  const scale = useComputed(() =>
    store.presenting.value ? presenterScale(stage.width.value, stage.height.value) : 1,
  );
  const narrow = useComputed(() => needsOneColumn(store, stage.width.value / scale.value));
  const presenting = store.presenting.value;
  return (
    <StoreContext.Provider value={store}>
      {/* A click anywhere in an embed gives it the focus, and with that the keys. */}
      <div class="stage" ref={stage.attach} tabIndex={header ? undefined : -1}>
        <div
          class={classes(
            "playground",
            !header && "fitted",
            presenting && "presenting",
            (presenting || store.minimalControls.value) && "minimal",
          )}
          style={{ "--scale": scale.value }}
          data-theme={store.preferences.value.theme}
        >
          {header}
          <Body class={classes("workbench", narrow.value && "narrow")}>
            <Controls />
            {store.workspace.paired.value && <Verdict />}
            <Panes {...{ sourceTools, onHeight, fitted: !header, narrow: narrow.value }} />
          </Body>
          <Notices />
          <Manual />
        </div>
      </div>
    </StoreContext.Provider>
  );
}

function Verdict() {
  const part = usePart(() => import("../controls/verdict.js"), true);
  return part && <part.VerdictBar />;
}

function Notices() {
  const { notices } = useStore();
  return (
    <div class="notices">
      {notices.value.map((notice) => (
        <div key={notice.message} class="notice" role="alert">
          <p>{notice.message}</p>
          {notice.action && (
            <Button
              label={notice.action.label}
              onClick={() => {
                toggle(notices, notice);
                notice.action?.run();
              }}
            />
          )}
          <Button
            label="Dismiss"
            text=""
            icon={X}
            class="quiet"
            onClick={() => toggle(notices, notice)}
          />
        </div>
      ))}
    </div>
  );
}
