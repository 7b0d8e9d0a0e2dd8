import { useId } from "preact/hooks";
import type { Tab } from "../program/scene.js";
import { useStore } from "../state/store.js";
import { Pane } from "../ui/pane.js";
import { Listing } from "./listing.js";
import { Outline } from "./outline.js";

const tabs: [Tab, string][] = [
  ["assembly", "Assembly"],
  ["tokens", "Tokens"],
  ["tree", "AST"],
  ["scopes", "Scopes"],
  ["classes", "Classes"],
];

/** What each phase of the compiler makes, a tab for each. */
export function AssemblyPane() {
  const selected = useStore().tab;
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
      {tabs.map(([name, text], index) => (
        <button
          key={name}
          type="button"
          role="tab"
          id={`${id}-${name}`}
          aria-selected={name === selected.value}
          aria-controls={id}
          tabIndex={name === selected.value ? 0 : -1}
          onClick={() => {
            selected.value = name;
          }}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {text}
        </button>
      ))}
    </div>
  );
  const name = selected.value;
  return (
    <Pane name="Assembly" tabs={tabList}>
      <div class="tab-panel" role="tabpanel" id={id} aria-labelledby={`${id}-${name}`}>
        {name === "assembly" || name === "difference" ? (
          <Listing />
        ) : (
          <Outline key={name} name={name} />
        )}
      </div>
    </Pane>
  );
}
