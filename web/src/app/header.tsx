import { useSignal } from "@preact/signals";
import {
  BookOpen,
  CircleQuestionMark,
  Download,
  FilePlus,
  FolderOpen,
  History,
  LibraryBig,
  Link,
  Moon,
  Sun,
} from "lucide-preact";
import { useEffect, useMemo } from "preact/hooks";
import { type Command, hintFor, machineCommands } from "../controls/commands.js";
import { listenForShortcuts } from "../controls/shortcuts.js";
import { DraftList } from "../dialogs/draft-list.js";
import { Gallery } from "../dialogs/gallery.js";
import { Help } from "../dialogs/help.js";
import { Share } from "../dialogs/share.js";
import type { Library } from "../state/library.js";
import { prefer } from "../state/preferences.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";
import { chooseFile, downloadSource } from "./files.js";
import icon from "./icon.svg";

const savingTexts = { unedited: "", saved: "Draft saved", failed: "Not saved" };

export function Header({ library }: { library: Library }) {
  const store = useStore();
  const dialog = useSignal<"examples" | "drafts" | "share" | "help" | null>(null);
  const show = (name: typeof dialog.value) => () => {
    dialog.value = name;
  };
  const commands = useMemo(
    () =>
      ({
        open: { description: "Open a file", keys: ["Ctrl+O"], run: () => chooseFile(library) },
        download: {
          description: "Download the source",
          keys: ["Ctrl+S"],
          run: () => downloadSource(store, library.title.value),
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

  return (
    <header class="header">
      <h1>
        <img src={icon} alt="" width={24} height={24} />
        FOOL <span>playground</span>
      </h1>
      <Button label="Examples" icon={LibraryBig} onClick={show("examples")} />
      <p class="document">
        <span>{library.title}</span>
        <small class={library.saving}>{savingTexts[library.saving.value]}</small>
      </p>
      <div class="header-tools">
        <Button label="New" icon={FilePlus} class="quiet" onClick={() => library.openBlank()} />
        <Button label="Open" icon={FolderOpen} {...does(commands.open)} />
        <Button label="Drafts" icon={History} class="quiet" onClick={show("drafts")} />
        <Button label="Download" icon={Download} {...does(commands.download)} />
        <Button label="Share" icon={Link} class="quiet" onClick={show("share")} />
        <Button label="Reference" icon={BookOpen} class="quiet" onClick={openReference} />
        <Button label="Help" text="" icon={CircleQuestionMark} {...does(commands.help)} />
        <ThemeButton />
      </div>
      {dialog.value === "examples" && <Gallery library={library} onClose={show(null)} />}
      {dialog.value === "drafts" && <DraftList library={library} onClose={show(null)} />}
      {dialog.value === "share" && <Share library={library} onClose={show(null)} />}
      {dialog.value === "help" && (
        <Help
          commands={Object.values({ ...machineCommands(store), ...commands })}
          onClose={show(null)}
        />
      )}
    </header>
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
      text=""
      icon={other === "dark" ? Moon : Sun}
      class="quiet"
      onClick={() => prefer(preferences, { theme: other === system ? "system" : other })}
    />
  );
}
