import { render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type Store, useStore } from "../state/store.js";
import { classes, formatNumber } from "../ui/format.js";
import { drawPicture } from "./picture-drawing.js";

/** A taller picture would be too small to read on one page, so it runs on to the next. */
const tallestOnOnePage = 1600;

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
    addEventListener("afterprint", () => show(paper.matches), listening);
    const paper = matchMedia("print");
    paper.addEventListener("change", () => show(paper.matches), listening);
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
        <figure class={classes(picture.height > tallestOnOnePage && "tall")}>
          <figcaption>
            Step {formatNumber(snapshot.step)}
            {machine.stale.peek() && " of an older version of the program"}
          </figcaption>
          {picture.svg}
        </figure>
      )}
    </>
  );
}
