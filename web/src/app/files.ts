import { languages } from "../program/languages.js";
import type { Library } from "../state/library.js";
import type { Store } from "../state/store.js";

export function chooseFile(library: Library): void {
  const picker = Object.assign(document.createElement("input"), { type: "file" });
  picker.addEventListener("change", () => picker.files?.[0] && library.openFile(picker.files[0]));
  picker.click();
}

/** Opens files that are dropped or pasted, before the editor can misread their encoding. */
export function acceptFiles(library: Library): void {
  const take = (event: Event, data: DataTransfer | null) => {
    const file = data?.files[0];
    // Copying from a slide may bring a picture of the text along with the text.
    if (!file || (event.type === "paste" && file.type.startsWith("image/"))) return;
    event.preventDefault();
    event.stopPropagation();
    library.openFile(file);
  };
  addEventListener("drop", (event) => take(event, event.dataTransfer), { capture: true });
  addEventListener("paste", (event) => take(event, event.clipboardData), { capture: true });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}

export function downloadSource({ workspace }: Store, title: string): void {
  const { extension } = languages[workspace.language.value ?? "lcmc"];
  download(workspace.source.value, title, extension);
}

export async function downloadAssembly(store: Store, title: string): Promise<void> {
  const assembly = await store.worker.ask((service) =>
    service.assembly(store.workspace.program.value),
  );
  if (assembly) download(assembly, title, "asm");
  else if (assembly === "") store.notify("There is no assembly until the program compiles.");
}

function download(text: string, title: string, extension: string): void {
  const name = title
    .replace(/\.\w+$/, "")
    .replace(/[^\p{L}\p{N}_]+/gu, "-")
    .toLowerCase();
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
