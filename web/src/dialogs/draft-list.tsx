import { useSignal } from "@preact/signals";
import { Download, Trash, Undo2, Upload } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { chooseFiles, download, readFile, useDroppedFiles } from "../app/files.js";
import { askToKeepStorage, type Draft, type Drafts } from "../program/drafts.js";
import { restoreDrafts, writeDraftsFile } from "../program/drafts-file.js";
import type { Library } from "../state/library.js";
import { useStore } from "../state/store.js";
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

export function DraftList(props: { library: Library; drafts: Drafts; onClose(): void }) {
  const { library, drafts, onClose } = props;
  const [list, setList] = useState(() => library.listDrafts());
  const update = () => setList(library.listDrafts());
  const thenUpdate = (change: () => void) => () => {
    change();
    update();
  };
  useEffect(() => {
    addEventListener("storage", update);
    return () => removeEventListener("storage", update);
  }, []);
  return (
    <Dialog title="Drafts" onClose={onClose}>
      <div class="dialog-body">
        <Safekeeping drafts={drafts} onRestored={update} />
        <ul class="drafts">
          {list.map((draft) => (
            <li key={draft.id}>
              <Renamable
                name={draft.title}
                label={`Rename ${draft.title}`}
                onRename={(name) => {
                  library.autosave.rename(name, draft);
                  update();
                }}
              >
                <Card
                  draft={draft}
                  onClick={() => {
                    library.openDraft(draft);
                    onClose();
                  }}
                />
              </Renamable>
              <Button
                label={`Delete ${draft.title}`}
                text=""
                icon={Trash}
                class="quiet"
                once
                onClick={thenUpdate(() => drafts.remove(draft.id))}
              />
            </li>
          ))}
        </ul>
        {list.length === 0 && <p>There are no drafts yet.</p>}
      </div>
      <div class="deleted-drafts">
        {drafts.removed.map((draft) => (
          <Deleted
            key={draft.id}
            draft={draft}
            onUndo={thenUpdate(() => drafts.putBack(draft))}
            onForget={thenUpdate(() => drafts.forget(draft))}
          />
        ))}
      </div>
    </Dialog>
  );
}

function Card({ draft, onClick }: { draft: Draft; onClick(): void }) {
  return (
    <button type="button" class="card" onClick={onClick}>
      <strong>
        {draft.title}{" "}
        <small>
          {when.format(draft.savedAt)}
          {draft.program.assembly !== null && ", with its assembly"}
        </small>
      </strong>{" "}
      <code>{excerpt(draft.program.source)}</code>
    </button>
  );
}

function Deleted(props: { draft: Draft; onUndo(): void; onForget(): void }) {
  const row = useRef<HTMLDivElement>(null);
  // The bin that had the focus is gone.
  useEffect(() => {
    if (document.activeElement === document.body) row.current?.querySelector("button")?.focus();
  }, []);
  return (
    <div ref={row} role="alert">
      <p>“{props.draft.title}” is deleted. You can undo this until you leave the page.</p>
      <Button label="Undo" icon={Undo2} once onClick={props.onUndo} />
      <Button label="Delete for good" class="quiet" once onClick={props.onForget} />
    </div>
  );
}

/** Says how safe the drafts are in this browser, and offers a file of them all. */
function Safekeeping({ drafts, onRestored }: { drafts: Drafts; onRestored(): void }) {
  const store = useStore();
  const kept = useSignal(false);
  const report = useSignal("");
  useEffect(() => {
    askToKeepStorage().then((agreed) => {
      kept.value = agreed;
    });
  }, []);
  const saveAll = () => {
    const today = new Date().toLocaleDateString("sv");
    download(writeDraftsFile(drafts.list()), `fool-drafts-${today}`, "json");
  };
  const restore = async (files: File[]) => {
    const reports: string[] = [];
    for (const file of files) {
      const read = await readFile(store, file);
      reports.push(typeof read === "string" ? read : restoreDrafts(drafts, read.name, read.source));
    }
    report.value = reports.join(" ");
    onRestored();
  };
  return (
    <div class="safekeeping" ref={useDroppedFiles(restore)}>
      <p>
        Everything that you edit is saved in this browser. The page has asked for persistent storage
        {kept.value
          ? ", and the browser has agreed to keep your drafts until you clear its data."
          : ", but the browser has not agreed, so it may delete your drafts. Safari does that after seven days without a visit."}
      </p>
      <Button label="Save all to a file" icon={Download} onClick={saveAll} />
      <Button label="Restore from a file" icon={Upload} onClick={() => chooseFiles(restore)} />
      <p aria-live="polite">{report}</p>
    </div>
  );
}
