import { useSignal } from "@preact/signals";
import {
  BookOpen,
  CircleQuestionMark,
  Download,
  FilePlus,
  FolderOpen,
  GitCompare,
  History,
  LibraryBig,
  Link,
  Menu,
  Moon,
  Presentation,
  Sun,
} from "lucide-preact";
import { useEffect, useMemo } from "preact/hooks";
import { type Command, hintFor, machineCommands } from "../controls/commands.js";
import { startPresenting } from "../controls/presenter.js";
import { listenForShortcuts } from "../controls/shortcuts.js";
import { Gallery } from "../dialogs/gallery.js";
import { Share } from "../dialogs/share.js";
import { PrintSheet } from "../export/print-sheet.js";
import type { Library } from "../state/library.js";
import { prefer } from "../state/preferences.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { classes } from "../ui/format.js";
import { Renamable } from "../ui/renamable.js";
import { usePart } from "../ui/use-part.js";
import { chooseFiles, downloadSource, openFiles } from "./files.js";
import icon from "./icon.svg";
import { Welcome } from "./welcome.js";

const savingTexts = {
  unedited: "",
  saved: "Draft saved",
  failed: "Not saved",
  outdated: "Changed in another tab",
  deleted: "Draft deleted",
};

export function Header({ library }: { library: Library }) {
  const store = useStore();
  const dialog = useSignal<"examples" | "drafts" | "share" | "check" | "help" | null>(null);
  const more = usePart(() => import("../dialogs/on-demand.js"), dialog.value);
  const menuOpen = useSignal(false);
  const show = (name: typeof dialog.value) => () => {
    dialog.value = name;
  };
  const commands = useMemo(
    () =>
      ({
        open: {
          description: "Open a file, or a source with its assembly",
          keys: ["Ctrl+O"],
          run: () => chooseFiles((files) => openFiles(store, library, files)),
        },
        download: {
          description: "Download the source",
          keys: ["Ctrl+S"],
          run: () => downloadSource(store, library.title.value),
        },
        present: {
          description: "Present, with large text",
          keys: ["Shift+P"],
          run: () => startPresenting(store),
        },
        help: { description: "Help and shortcuts", keys: ["?"], run: show("help") },
      }) satisfies Record<string, Command>,
    [store, library],
  );
  useEffect(() => listenForShortcuts(document, Object.values(commands)), [commands]);
  const does = (command: Command) => ({
    onClick: command.run,
    hint: hintFor(command),
    class: "quiet",
  });
  const openReference = () => {
    store.topic.value = { page: "languages" };
  };
  const setMenu = (open: boolean) => () => {
    menuOpen.value = open;
  };
  const welcome = store.welcoming.value;
  const { autosave, drafts } = library;
  const saving = autosave.status.value;

  return (
    <>
      <header class="header">
        <h1>
          <img src={icon} alt="" width={24} height={24} />
          FOOL <span>playground</span>
        </h1>
        <Button label="Examples" icon={LibraryBig} onClick={show("examples")} />
        <p class="document">
          <Renamable name={library.title.value} onRename={(name) => autosave.rename(name)} />
          <small class={saving}>{savingTexts[saving]}</small>
        </p>
        <Button
          label="Menu"
          icon={Menu}
          class="menu"
          expanded={menuOpen.value}
          onClick={setMenu(!menuOpen.value)}
        />
        <div
          class={classes("header-tools", menuOpen.value && "open")}
          {...{ onClick: setMenu(false) }}
        >
          <Button label="New" icon={FilePlus} class="quiet" onClick={() => library.openBlank()} />
          <Button label="Open" icon={FolderOpen} {...does(commands.open)} />
          <Button label="Drafts" icon={History} class="quiet" onClick={show("drafts")} />
          {!(welcome && saving === "unedited") && (
            <Button label="Download" icon={Download} {...does(commands.download)} />
          )}
          <Button label="Share" icon={Link} class="quiet" onClick={show("share")} />
          {!welcome && (
            <Button
              label="Check my compiler"
              icon={GitCompare}
              class="quiet"
              onClick={show("check")}
            />
          )}
          <Button label="Present" icon={Presentation} {...does(commands.present)} />
          <Button label="Reference" icon={BookOpen} class="quiet" onClick={openReference} />
          <Button label="Help" icon={CircleQuestionMark} {...does(commands.help)} />
          <ThemeButton />
        </div>
      </header>
      <PrintSheet title={library.title.value} />
      {welcome && <Welcome library={library} onCheck={show("check")} />}
      {dialog.value === "examples" && <Gallery library={library} onClose={show(null)} />}
      {dialog.value === "drafts" && more && drafts && (
        <more.DraftList library={library} drafts={drafts} onClose={show(null)} />
      )}
      {dialog.value === "share" && <Share library={library} onClose={show(null)} />}
      {dialog.value === "check" && more && (
        <more.CheckCompiler library={library} onClose={show(null)} />
      )}
      {dialog.value === "help" && more && (
        <more.Help
          commands={Object.values({ ...machineCommands(store), ...commands })}
          onClose={show(null)}
        />
      )}
    </>
  );
}

function ThemeButton() {
  const { preferences } = useStore();
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const { theme } = preferences.value;
  const other = (theme === "system" ? system : theme) === "dark" ? "light" : "dark";
  return (
    <Button
      label={`Switch to the ${other} theme`}
      text={other === "dark" ? "Dark" : "Light"}
      icon={other === "dark" ? Moon : Sun}
      class="quiet"
      onClick={() => prefer(preferences, { theme: other === system ? "system" : other })}
    />
  );
}
