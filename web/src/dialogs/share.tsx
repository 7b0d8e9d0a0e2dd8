import { useSignal } from "@preact/signals";
import { Download } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { downloadAssembly } from "../app/files.js";
import type { Library } from "../state/library.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { CopyField } from "../ui/copy-field.js";
import { Dialog } from "../ui/dialog.js";
import { formatNumber } from "../ui/format.js";

/** Many chat and mail programs cut a longer link short. */
const safeLength = 2000;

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
          The link contains the program, its settings, the current step, the breakpoints and the
          view. Nothing is sent to a server.
        </p>
        {location.protocol === "file:" && (
          <p class="caution" role="alert">
            This link works only on this computer, because the page was opened from a file (its
            address starts with file://). To share the program, download it and send the file.
          </p>
        )}
        {link.value.length > safeLength && (
          <p class="caution" role="alert">
            This link is very long: {formatNumber(link.value.length)} characters. Some chat and mail
            programs cut a link after {formatNumber(safeLength)}. It is safer to download the
            program and send the file.
          </p>
        )}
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
