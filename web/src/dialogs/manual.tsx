import { useStore } from "../state/store.js";
import { Dialog } from "../ui/dialog.js";
import { usePart } from "../ui/use-part.js";

/** The references and the explanations of diagnostics, loaded when they are first wanted. */
export function Manual() {
  const store = useStore();
  const topic = store.topic.value;
  const pages = usePart(() => import("./manual-pages.js"), topic);
  if (!topic || !pages) return null;
  const { contents, renderTopic } = pages;
  const close = () => {
    store.topic.value = null;
  };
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
