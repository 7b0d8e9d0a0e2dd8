import { useId } from "preact/hooks";
import type { Tab } from "../program/scene.js";
import { useStore } from "../state/store.js";
import { Pane } from "../ui/pane.js";
import { usePart } from "../ui/use-part.js";
import { Listing } from "./listing.js";
import { Outline } from "./outline.js";

const phases: [Tab, string][] = [
  ["assembly", "Assembly"],
  ["tokens", "Tokens"],
  ["tree", "AST"],
  ["scopes", "Scopes"],
  ["classes", "Classes"],
];

/** What each phase of the compiler makes, a tab for each. */
export function AssemblyPane() {
  const { tab: selected, machine } = useStore();
  const difference = machine.verdict.value?.difference;
  const part = usePart(() => import("./difference.js"), difference);
  const tabs: typeof phases = difference ? [["difference", "Difference"], ...phases] : phases;
  const name = selected.value === "difference" && !difference ? "assembly" : selected.value;
  const id = useId();

  const onKeyDown = (event: KeyboardEvent, index: number) => {
    const distance = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!distance) return;
    event.preventDefault();
    const buttons = (event.currentTarget as HTMLElement).parentElement?.children;
    const next = buttons?.[(index + distance + tabs.length) % tabs.length] as HTMLElement;
    next.focus();
    next.click();
  };
  const tabList = (
    <div class="tabs" role="tablist" aria-label="Compiler phases">
      {tabs.map(([tab, text], index) => (
        <button
          key={tab}
          type="button"
          role="tab"
          id={`${id}-${tab}`}
          aria-selected={tab === name}
          aria-controls={id}
          tabIndex={tab === name ? 0 : -1}
          onClick={() => {
            selected.value = tab;
          }}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {text}
        </button>
      ))}
    </div>
  );
  return (
    <Pane name="Assembly" tabs={tabList}>
      <div class="tab-panel" role="tabpanel" id={id} aria-labelledby={`${id}-${name}`}>
        {name === "assembly" ? (
          <Listing />
        ) : name === "difference" ? (
          difference && part && <part.DifferenceView difference={difference} />
        ) : (
          <Outline key={name} name={name} />
        )}
      </div>
    </Pane>
  );
}
