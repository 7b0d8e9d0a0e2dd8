import { useEffect, useRef } from "preact/hooks";
import { isDraftsFile, restoreDrafts } from "../program/drafts-file.js";
import { fileNameFor, sourceFileName } from "../program/file-names.js";
import { languages } from "../program/languages.js";
import { blankProgram, maxSourceBytes } from "../program/program.js";
import type { Library } from "../state/library.js";
import type { Store } from "../state/store.js";
import type { ReadFile } from "../worker/service.js";

export function chooseFiles(take: (files: File[]) => void): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  picker.addEventListener("change", () => take([...(picker.files ?? [])]));
  picker.click();
}

/** The files of a drop or a paste. It takes the event, before an editor misreads their encoding. */
function takeFiles(event: DragEvent | ClipboardEvent): File[] {
  const pasted = "clipboardData" in event;
  const all = [...((pasted ? event.clipboardData : event.dataTransfer)?.files ?? [])];
  // Copying from a slide may bring a picture of the text along with the text.
  const files = all.filter(({ type }) => !(pasted && type.startsWith("image/")));
  if (files.length > 0) {
    event.preventDefault();
    event.stopPropagation();
  }
  return files;
}

/** For the files that are dropped or pasted in a dialog. Gives a ref for an element in it. */
export function useDroppedFiles(take: (files: File[]) => void) {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const dialog = element.current?.closest("dialog");
    dialog?.toggleAttribute("data-takes-files", true);
    for (const type of ["drop", "paste"] as const) {
      dialog?.addEventListener(type, (event) => take(takeFiles(event)), { capture: true });
    }
  }, []);
  return element;
}

/** Opens files that are dropped or pasted anywhere but on a part that takes them itself. */
export function acceptFiles(store: Store, library: Library): void {
  const take = (event: DragEvent | ClipboardEvent) => {
    if ((event.target as Element).closest?.("[data-takes-files]")) return;
    openFiles(store, library, takeFiles(event));
  };
  addEventListener("drop", take, { capture: true });
  addEventListener("paste", take, { capture: true });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}

/** Text has few control characters, and other files have many. Decoding turns a zero byte into ␀. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 8000);
  const controls = sample.match(/[^\P{Cc}\s]|[␀\uFFFD]/gu)?.length ?? 0;
  return controls > 2 && controls > sample.length / 50;
}

/** Gives the text of a file, or else the reason that it has none. */
export async function readFile(store: Store, file: File): Promise<ReadFile | string> {
  // UTF-16 takes two bytes for a character. The compiler refuses what is still too long.
  if (file.size > 2 * maxSourceBytes + 2) {
    return `${file.name} is too large. The limit for a program is 16 MB.`;
  }
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return `${file.name} could not be read. Is it a folder?`;
  const read = await store.worker.ask((service) => service.readFile(bytes, file.name));
  if (read && isBinary(read.source)) {
    return `${file.name} is not a text file. Open a program's source, such as a .fool or .java file.`;
  }
  return read ?? `${file.name} was not opened.`;
}

const stem = (name: string) => name.replace(/(\.[a-z]\w*)+$/i, "");

/** Opens one file, or a source with its assembly. */
export async function openFiles(store: Store, library: Library, files: File[]): Promise<void> {
  const read: ReadFile[] = [];
  for (const file of files.slice(0, 2)) {
    const result = await readFile(store, file);
    if (typeof result === "string") return store.notify(result);
    read.push(result);
  }
  const [first] = read;
  if (!first) return;
  if (library.drafts && isDraftsFile(first.source)) {
    return store.notify(restoreDrafts(library.drafts, first.name, first.source));
  }
  const source = read.find(({ isAssembly }) => !isAssembly);
  const assembly = read.find(({ isAssembly }) => isAssembly);
  const programOf = ({ source, language }: ReadFile) => ({ ...blankProgram, source, language });
  if (files.length === 2 && source && assembly) {
    return library.openOwn(source.name, { ...programOf(source), assembly: assembly.source });
  }

  // Assembly joins the source on the screen if that has some already, or has the same name.
  const { program, language } = store.workspace;
  const title = library.title.value;
  const showsSource = language.value !== null && !languages[language.value].assembly;
  const joins = first.isAssembly && showsSource;
  const openAlone = () => library.openOwn(first.name, programOf(first));
  if (joins && program.value.assembly !== null) {
    const kept = library.autosave.draft ? " The earlier assembly is still in Drafts." : "";
    library.replaceAssembly(first.source);
    store.notify(`${first.name} is now compared with this source.${kept}`, {
      label: "Open it alone",
      run: openAlone,
    });
  } else if (joins && stem(first.name) === stem(title)) store.configure({ assembly: first.source });
  else openAlone();
  if (files.length > 1) {
    store.notify(`Only ${first.name} was opened. Open one file, or a source with its assembly.`);
  }
}

export function downloadSource({ workspace }: Store, title: string): void {
  const source = workspace.source.value;
  saveFile(source, sourceFileName(title, source, workspace.language.value ?? "lcmc"));
}

export async function downloadAssembly(store: Store, title: string): Promise<void> {
  const program = store.workspace.program.value;
  const assembly =
    program.assembly ?? (await store.worker.ask((service) => service.assembly(program)));
  if (assembly) download(assembly, title, "asm");
  else if (assembly === "") store.notify("There is no assembly until the program compiles.");
}

export function download(content: string | Blob, title: string, extension: string): void {
  saveFile(content, fileNameFor(title, extension));
}

function saveFile(content: string | Blob, name: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
