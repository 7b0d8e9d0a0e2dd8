import { useSignal } from "@preact/signals";
import { ImageDown } from "lucide-preact";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";

type Loaded = typeof import("./export-dialog.js");

export function ExportButton() {
  const store = useStore();
  const open = useSignal<Loaded | null>(null);
  const show = async () => {
    try {
      open.value = await import("./export-dialog.js");
    } catch {
      store.notify("Export could not be loaded. Check the connection, and reload the page.");
    }
  };
  const hide = () => {
    open.value = null;
  };
  const ExportDialog = open.value?.ExportDialog;
  return (
    <>
      <Button
        label="Export"
        hint="Save the picture or the syntax tree as an image"
        icon={ImageDown}
        class="quiet small export-button"
        onClick={show}
      />
      {ExportDialog && <ExportDialog onClose={hide} />}
    </>
  );
}
