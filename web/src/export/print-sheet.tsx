import { render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type Store, useStore } from "../state/store.js";
import { classes, formatNumber } from "../ui/format.js";
import { drawPicture } from "./picture-drawing.js";
import { pagesOf, Sheet } from "./sheet.js";

/** The room on a sheet of A4 or Letter, in pixels. A wider picture is printed smaller. */
const paper = { width: 700, height: 900 };

/** What is printed in place of the playground. It is empty until then, and costs the steps nothing. */
export function PrintSheet({ title }: { title: string }) {
  const store = useStore();
  const sheet = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The browser lays out its pages as soon as the event is over, so this cannot wait for Preact.
    const show = (printing: boolean) =>
      sheet.current && render(printing ? drawSheet(store, title) : null, sheet.current);
    const listening = new AbortController();
    addEventListener("beforeprint", () => show(true), listening);
    addEventListener("afterprint", () => show(media.matches), listening);
    const media = matchMedia("print");
    media.addEventListener("change", () => show(media.matches), listening);
    return () => listening.abort();
  }, [store, title]);
  return <div class="print-sheet" ref={sheet} />;
}

function drawSheet(store: Store, title: string) {
  const { machine, workspace } = store;
  const picture = drawPicture(store, false);
  const snapshot = machine.view.peek()?.snapshot;
  const current = machine.linked.peek() ? snapshot?.next?.range?.line : undefined;
  const lines = workspace.source.peek().trimEnd().split("\n");
  return (
    <>
      <h1>{title}</h1>
      <ol>
        {lines.map((line, index) => (
          <li key={index} class={classes(index + 1 === current && "current")}>
            {line}
          </li>
        ))}
      </ol>
      {picture && snapshot && (
        <figure>
          <figcaption>
            Step {formatNumber(snapshot.step)}
            {machine.stale.peek() && " of an older version of the program"}
          </figcaption>
          <div role="img" aria-label={picture.label}>
            {pagesOf(picture, paper.height * Math.max(1, picture.width / paper.width)).map(
              (page) => (
                <div key={page.top} aria-hidden="true">
                  <Sheet drawing={picture} page={page} />
                </div>
              ),
            )}
          </div>
        </figure>
      )}
    </>
  );
}
