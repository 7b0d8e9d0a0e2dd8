import { useSignal } from "@preact/signals";
import { Trash } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Library } from "../state/library.js";
import { Button } from "../ui/button.js";
import { Dialog } from "../ui/dialog.js";
import { Renamable } from "../ui/renamable.js";

const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

const excerpt = (source: string) =>
  source
    .slice(0, 2000)
    .replace(/^(?:\s*\/\*[\s\S]*?\*\/)+/, "")
    .trim()
    .slice(0, 120);

export function DraftList({ library, onClose }: { library: Library; onClose(): void }) {
  const [drafts, setDrafts] = useState(() => library.listDrafts());
  const doomed = useSignal<string | null>(null);
  return (
    <Dialog title="Drafts" onClose={onClose}>
      <div class="dialog-body">
        <p>
          Whatever you edit is kept in this browser. Opening something else never overwrites it.
        </p>
        <ul class="drafts">
          {drafts.map((draft) => (
            <li key={draft.id}>
              <Renamable
                name={draft.title}
                label={`Rename ${draft.title}`}
                onRename={(name) => {
                  library.rename(name, draft);
                  setDrafts(library.listDrafts());
                }}
              >
                <button
                  type="button"
                  class="card"
                  onClick={() => {
                    library.openDraft(draft);
                    onClose();
                  }}
                >
                  <strong>
                    {draft.title}{" "}
                    <small>
                      {when.format(draft.savedAt)}
                      {draft.program.assembly !== null && ", with its assembly"}
                    </small>
                  </strong>{" "}
                  <code>{excerpt(draft.program.source)}</code>
                </button>
              </Renamable>
              <Button
                label={doomed.value === draft.id ? "Delete for good" : `Delete ${draft.title}`}
                text={doomed.value === draft.id ? "Delete for good" : ""}
                icon={Trash}
                class="quiet"
                onClick={() => {
                  if (doomed.value === draft.id) library.removeDraft(draft);
                  doomed.value = draft.id;
                  setDrafts(library.listDrafts());
                }}
              />
            </li>
          ))}
        </ul>
        {drafts.length === 0 && <p>There are no drafts yet.</p>}
      </div>
    </Dialog>
  );
}
