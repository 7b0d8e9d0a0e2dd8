import { useSignal } from "@preact/signals";
import { Check, Copy, Download } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { downloadAssembly } from "../app/files.js";
import type { Library } from "../state/library.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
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
          The link itself holds the program, its settings and the current step. Nothing is uploaded.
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

function CopyField({ label, text }: { label: string; text: string }) {
  const field = useRef<HTMLInputElement>(null);
  const outcome = useSignal<"Copy" | "Copied" | "Press Ctrl+C">("Copy");
  const copy = async () => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
    } catch {
      outcome.value = "Press Ctrl+C";
    }
  };
  return (
    <div class="copy-field">
      <label>
        {label}
        <input ref={field} readOnly value={text} onFocus={() => field.current?.select()} />
      </label>
      <Button
        label={`${outcome.value}: ${label}`}
        text={outcome.value}
        icon={outcome.value === "Copied" ? Check : Copy}
        onClick={copy}
      />
    </div>
  );
}
