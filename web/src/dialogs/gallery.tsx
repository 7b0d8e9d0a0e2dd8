import { examples } from "../program/gallery.js";
import { languageIds, languages } from "../program/languages.js";
import type { Library } from "../state/library.js";
import { Dialog } from "../ui/dialog.js";
import { Prose } from "../ui/prose.js";

export function Gallery({ library, onClose }: { library: Library; onClose(): void }) {
  const shelves = languageIds
    .map((id) => ({ id, shelf: examples.filter(({ language }) => language === id) }))
    .filter(({ shelf }) => shelf.length > 0);
  return (
    <Dialog title="Examples" class="wide" onClose={onClose}>
      <div class="dialog-body gallery">
        {shelves.map(({ id, shelf }) => (
          <div key={id}>
            <h3>
              {id} <span>{languages[id].description}</span>
            </h3>
            <ul>
              {shelf.map((example) => (
                <li key={example.id}>
                  <button
                    type="button"
                    class="card"
                    onClick={() => {
                      library.openExample(example);
                      onClose();
                    }}
                  >
                    <strong>{example.title}</strong>{" "}
                    <span>
                      <Prose text={example.summary} />
                    </span>
                  </button>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </Dialog>
  );
}
