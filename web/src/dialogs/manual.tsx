import { useSignal, useSignalEffect } from "@preact/signals";
import { useStore } from "../state/store.js";
import { Dialog } from "../ui/dialog.js";

type Pages = typeof import("./manual-pages.js");

/** The references and the explanations of diagnostics, loaded when they are first wanted. */
export function Manual() {
  const store = useStore();
  const pages = useSignal<Pages | null>(null);
  const close = () => {
    store.topic.value = null;
  };
  useSignalEffect(() => {
    if (!store.topic.value) return;
    import("./manual-pages.js").then(
      (module) => {
        pages.value = module;
      },
      () => {
        close();
        store.notify("The manual could not be loaded. Check the connection and reload the page.");
      },
    );
  });

  const topic = store.topic.value;
  if (!topic || !pages.value) return null;
  const { contents, renderTopic } = pages.value;
  const follow = (event: MouseEvent) => {
    const link = (event.target as Element).closest<HTMLElement>("[data-page]");
    if (!link?.dataset.page) return;
    event.preventDefault();
    store.topic.value = { page: link.dataset.page };
  };
  return (
    <Dialog title={"code" in topic ? "Explanation" : "Reference"} class="drawer" onClose={close}>
      {"page" in topic && (
        <nav class="contents" aria-label="Contents">
          {contents.map(({ page, title }) => (
            <button
              key={page}
              type="button"
              data-page={page}
              aria-current={page === topic.page}
              onClick={follow}
            >
              {title}
            </button>
          ))}
        </nav>
      )}
      <article
        key={JSON.stringify(topic)}
        class="dialog-body manual"
        {...{ tabIndex: 0, onClick: follow }}
        dangerouslySetInnerHTML={{ __html: renderTopic(topic) }}
      />
    </Dialog>
  );
}
