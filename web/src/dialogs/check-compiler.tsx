import { examples } from "../program/gallery.js";
import type { Library } from "../state/library.js";
import { useStore } from "../state/store.js";
import { CopyField } from "../ui/copy-field.js";
import { Dialog } from "../ui/dialog.js";
import { PairForm } from "./pair-form.js";

/** The published site carries the packed module. A page opened from a file came with it. */
const packageUrl = location.protocol.startsWith("http")
  ? new URL("fool-toolchain.tgz", location.href).href
  : null;

export function CheckCompiler({ library, onClose }: { library: Library; onClose(): void }) {
  const { welcoming, workspace } = useStore();
  const example = examples.find(({ program }) => program.assembly !== null);
  return (
    <Dialog title="Check my compiler" class="roomy" onClose={onClose}>
      <div class="dialog-body check">
        <h3>Test the whole compiler</h3>
        <p>
          The checkup builds your compiler and tests it with many programs. For each bug, it shows
          the smallest program that fails. You need Node.js and a JDK.
        </p>
        {packageUrl && (
          <CopyField
            label="Install it once"
            text={`npm install -g --allow-remote=all ${packageUrl}`}
          />
        )}
        <CopyField label="Then, in your project's folder" text="fool checkup" />

        <h3>Or check one program here</h3>
        <p>
          Paste or drop a source program, and the assembly that your compiler made from it. The page
          runs your assembly and shows you where it first computes a wrong value.{" "}
          {example && (
            <button
              type="button"
              class="link"
              onClick={() => {
                library.openExample(example);
                onClose();
              }}
            >
              See an example
            </button>
          )}
        </p>
        <PairForm
          blank={welcoming.value && !library.isOwn}
          onCompare={(program, fileName) => {
            const sameSource = program.source === workspace.source.value;
            library.openOwn(fileName ?? (sameSource ? library.title.value : "Untitled"), program);
            onClose();
          }}
        />
      </div>
    </Dialog>
  );
}
