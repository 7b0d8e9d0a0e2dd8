import { useSignal, useSignalEffect } from "@preact/signals";
import { Download } from "lucide-preact";
import { useRef } from "preact/hooks";
import { download } from "../app/files.js";
import { treeFoldsOf, unfolded } from "../phases/outline.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { Dialog } from "../ui/dialog.js";
import { formatNumber } from "../ui/format.js";
import { Segmented } from "../ui/segmented.js";
import { Switch } from "../ui/switch.js";
import type { OutlineRow } from "../worker/protocol.js";
import { pngFile, svgFile } from "./image-files.js";
import { drawPicture } from "./picture-drawing.js";
import { type Drawing, Sheet } from "./sheet.js";
import { drawTree } from "./tree-drawing.js";

const subjects = [
  ["picture", "Picture"],
  ["tree", "Syntax tree"],
] as const;
const maxNodes = 2000;

export function ExportDialog({ onClose }: { onClose(): void }) {
  const store = useStore();
  const folds = treeFoldsOf(store).value;
  const subject = useSignal<"picture" | "tree">(folds ? "tree" : "picture");
  const blank = useSignal(false);
  /** Undefined while the worker is asked. */
  const tree = useSignal<readonly OutlineRow[] | null | undefined>(undefined);
  useSignalEffect(() => {
    const program = store.workspace.program.value;
    if (subject.value !== "tree") return;
    store.worker
      .ask((service) => service.outline("tree", program))
      .then((rows) => {
        tree.value = rows?.items.length ? rows.items : null;
      });
  });

  /** A drawing, or why there is none. */
  const draw = (): Drawing | string => {
    if (subject.value === "picture") {
      const picture = store.displayed.value && drawPicture(store, blank.value);
      return picture ?? "There is no picture until the program compiles.";
    }
    if (tree.value === undefined) return "";
    if (tree.value === null) return "A syntax tree needs a source program without syntax errors.";
    const rows = unfolded(tree.value, folds ?? []);
    if (rows.length <= maxNodes) return drawTree(rows, blank.value);
    return `The tree has more than ${formatNumber(maxNodes)} nodes. Fold some in the AST tab first.`;
  };
  const result = draw();
  const preview = useRef<SVGSVGElement>(null);
  const save = async (format: "svg" | "png") => {
    const svg = preview.current;
    if (!svg) return;
    const part =
      subject.value === "tree" ? "syntax tree" : `picture step ${store.machine.step.value}`;
    const name = `${part}${blank.value ? " blank" : ""}`;
    try {
      download(format === "svg" ? svgFile(svg) : await pngFile(svg), name, format);
    } catch {
      store.notify("The drawing is too large for a PNG in this browser. Save it as SVG instead.");
    }
    onClose();
  };

  return (
    <Dialog title="Export" class="export" onClose={onClose}>
      <div class="export-choices">
        <Segmented
          label="What to draw"
          options={subjects}
          value={subject.value}
          onChange={(chosen) => {
            subject.value = chosen;
          }}
        />
        <Switch
          label="Blank the values"
          hint="For an exam: leave a line for each value, and do not show which objects are garbage"
          checked={blank.value}
          onChange={(checked) => {
            blank.value = checked;
          }}
        />
        {(["svg", "png"] as const).map((format) => (
          <Button
            key={format}
            label={format.toUpperCase()}
            icon={Download}
            class="primary"
            unavailable={typeof result === "string"}
            onClick={() => save(format)}
          />
        ))}
      </div>
      <div class="export-preview">
        {typeof result === "string" ? <p>{result}</p> : <Sheet drawing={result} svgRef={preview} />}
      </div>
    </Dialog>
  );
}
