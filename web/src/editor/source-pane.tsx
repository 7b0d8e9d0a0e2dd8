import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isLanguage, languageIds, languages } from "../program/languages.js";
import { useStore } from "../state/store.js";
import { Pane } from "../ui/pane.js";
import { Switch } from "../ui/switch.js";
import { mountEditor } from "./editor.js";
import { LanguageOffer } from "./language-offer.js";
import { Problem } from "./problem.js";

export function SourcePane({ tools }: { tools: ComponentChildren }) {
  const store = useStore();
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (host.current ? mountEditor(host.current, store) : undefined), [store]);
  return (
    <Pane
      name="Source"
      tools={
        <>
          {tools}
          <LanguageChoice />
          <SanitizerSwitch />
        </>
      }
    >
      <div class="editor" ref={host} />
      <LanguageOffer />
      <Problems />
    </Pane>
  );
}

function LanguageChoice() {
  const store = useStore();
  const chosen = store.workspace.program.value.language;
  const detected = chosen ? null : store.workspace.language.value;
  return (
    <select
      aria-label="Language"
      title="Language"
      value={chosen ?? "auto"}
      onChange={({ currentTarget: { value } }) =>
        store.configure({ language: isLanguage(value) ? value : null })
      }
    >
      <option value="auto">{detected ? `${detected} (detected)` : "Detect language"}</option>
      {languageIds.map((id) => (
        <option key={id} value={id} title={languages[id].description}>
          {id}
        </option>
      ))}
    </select>
  );
}

function SanitizerSwitch() {
  const store = useStore();
  return (
    <Switch
      label="Sanitizer"
      hint="Stops the program at the first step that must be wrong. Use it to find bugs in your own compiler."
      checked={store.workspace.sanitize.value}
      onChange={(sanitize) => store.configure({ sanitize })}
    />
  );
}

function Problems() {
  const store = useStore();
  const diagnostics = store.diagnostics.value;
  if (diagnostics.length === 0) return null;
  return (
    <ul class="problems" aria-label="Problems">
      {diagnostics.map((diagnostic) => (
        <li>
          <Problem store={store} diagnostic={diagnostic} />
        </li>
      ))}
    </ul>
  );
}
