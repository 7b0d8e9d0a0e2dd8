import { useComputed, useSignalEffect } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { SourcePane } from "../editor/source-pane.js";
import { AssemblyPane } from "../phases/assembly-pane.js";
import { Picture } from "../picture/picture.js";
import type { PaneName } from "../program/scene.js";
import { type Store, useStore } from "../state/store.js";
import { Split } from "../ui/split.js";
import { useFit } from "./fit.js";
import { OutputPane } from "./output-pane.js";
import { usePageFollowing } from "./use-page-following.js";

const columnPanes: PaneName[][] = [["source", "assembly", "output"], ["stack"], ["heap"]];
const minColumnWidth = 300;

export function needsOneColumn({ panes, presenting }: Store, width: number): boolean {
  const columns = columnPanes.filter((names) => names.some((name) => panes.value.includes(name)));
  // A presenter has no way to scroll, but can maximise a pane.
  const wanted = presenting.value ? 0 : Math.max(2, columns.length) * minColumnWidth;
  return width > 0 && width < wanted;
}

/** A presenter sees the listing only when it matters, and a maximised half of the picture alone. */
function shownPanes({ panes, presenting, maximised, preferences, workspace }: Store): PaneName[] {
  const listingMatters = preferences.value.stride === "instruction" || workspace.paired.value;
  const hidden = {
    assembly: presenting.value && maximised.value !== "assembly" && !listingMatters,
    stack: maximised.value === "heap",
    heap: maximised.value === "stack",
    source: false,
    output: false,
  };
  return panes.value.filter((name) => !hidden[name]);
}

interface Props {
  fitted: boolean;
  narrow: boolean;
  sourceTools: ComponentChildren;
  onHeight: ((pixels: number) => void) | undefined;
}

export function Panes({ fitted, narrow, sourceTools, onHeight }: Props) {
  const store = useStore();
  const panes = useComputed(() => shownPanes(store)).value;
  const has = (...names: PaneName[]) => names.some((name) => panes.includes(name));
  const fit = useFit(fitted ? panes : null, narrow);
  const element = useRef<HTMLDivElement>(null);
  useReportedHeight(element, fit?.height, onHeight);

  usePageFollowing(element, narrow && !fitted);
  // On a phone the output lies below the picture, out of sight. A breakpoint wants the picture.
  useSignalEffect(() => {
    const { runControls, machine } = store;
    const waits = machine.breakLines.peek().length + machine.breakAddresses.peek().length > 0;
    if (runControls.runs.value === 0 || waits || !matchMedia("(width < 900px)").matches) return;
    if (fitted && !matchMedia("(width < 600px)").matches) return;
    element.current?.querySelector(".narrow .output")?.scrollIntoView({ block: "nearest" });
  });

  const paired = store.workspace.paired.value;
  const usualShare = !has("assembly") ? 74 : !has("stack", "heap") ? 45 : paired ? 46 : 60;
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
      share={fit?.sourceShare ?? usualShare}
      first={has("source") && <SourcePane tools={sourceTools} />}
      second={results}
    />
  );
  return (
    <div class="panes" ref={element} style={fit?.style} data-maximised={store.maximised.value}>
      <Split
        label="Width of the code"
        direction="across"
        share={has("stack") && has("heap") ? (paired ? 43 : 38) : 54}
        first={code}
        second={has("stack", "heap") && <Picture stack={has("stack")} heap={has("heap")} />}
      />
    </div>
  );
}

/** Adds the controls' height, which changes with the width and the sentence, to the panes'. */
function useReportedHeight(
  panes: { current: HTMLElement | null },
  height: number | undefined,
  onHeight: Props["onHeight"],
): void {
  useLayoutEffect(() => {
    const element = panes.current;
    if (!element || !onHeight || height === undefined) return;
    const observer = new ResizeObserver(() => onHeight(element.offsetTop + height));
    for (const part of element.parentElement?.children ?? []) observer.observe(part);
    return () => observer.disconnect();
  }, [height, onHeight]);
}
