import type { Diagnostic, Range } from "fool-toolchain";
import { CircleAlert, TriangleAlert } from "lucide-preact";
import type { Store } from "../state/store.js";
import { counted } from "../ui/format.js";
import { Prose } from "../ui/prose.js";

/** It takes the store as a property because the editor's tooltips lie outside the context. */
export function Problem({ store, diagnostic }: { store: Store; diagnostic: Diagnostic }) {
  const { severity, message, help, code, notes, trace } = diagnostic;
  const Icon = severity === "error" ? CircleAlert : TriangleAlert;
  const place = (range: Range) => (
    <button
      type="button"
      class="link place"
      title="Show in the editor"
      onClick={() => {
        store.revealed.value = { range, focus: true };
      }}
    >
      {range.line}:{range.column}
    </button>
  );
  return (
    <div class={`problem ${severity}`}>
      <Icon size={15} role="img" aria-hidden="false" aria-label={severity} />
      <div>
        <p class="problem-message">
          {place(diagnostic)} <Prose text={message} />
        </p>
        {notes.map((note) => (
          <p>
            {place(note)} <Prose text={note.message} />
          </p>
        ))}
        <p>
          <Prose text={help} />{" "}
          <button
            type="button"
            class="link explain"
            onClick={() => {
              store.topic.value = { code };
            }}
          >
            Explain {code}
          </button>
        </p>
        {trace.length > 1 &&
          trace.map((call) => (
            <p>
              {place(call)} in <code>{call.function}</code>
              {call.omittedAfter > 0 && `, then ${counted(call.omittedAfter, "more call")}`}
            </p>
          ))}
      </div>
    </div>
  );
}
