import { useSignal } from "@preact/signals";
import { Download } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { downloadAssembly } from "../app/files.js";
import type { Library } from "../state/library.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { CopyField } from "../ui/copy-field.js";
import { Dialog } from "../ui/dialog.js";

export function Share({ library, onClose }: { library: Library; onClose(): void }) {
  const store = useStore();
  const link = useSignal("");
  useEffect(() => {
    library.link().then((address) => {
      link.value = address;
    });
  }, [library]);
  const embedded = link.value.replace("#", "#embed&").replaceAll("&", "&amp;");
  const frame = `<iframe title="FOOL playground" width="100%" height="560" src="${embedded}"></iframe>`;
  return (
    <Dialog title="Share" onClose={onClose}>
      <div class="dialog-body share">
        <p>
          The link itself holds the program, its settings, the current step, the breakpoints and the
          view. Nothing is uploaded.
        </p>
        <CopyField label="Link" text={link.value} />
        <CopyField label="HTML for lecture notes" text={link.value && frame} />
        <Button
          label="Download the assembly"
          icon={Download}
          onClick={() => downloadAssembly(store, library.title.value)}
        />
      </div>
    </Dialog>
  );
}
