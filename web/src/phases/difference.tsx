import { useComputed } from "@preact/signals";
import type { Difference } from "fool-toolchain";
import { useMemo, useRef } from "preact/hooks";
import { useStore } from "../state/store.js";
import { classes, sentence } from "../ui/format.js";
import { Prose } from "../ui/prose.js";
import { useFollowing, useViewport } from "../ui/viewport.js";

/** Of a long expression's code, this many lines on each side of the one at fault. */
const reach = 150;

/** A line without what each compiler may choose: spacing, comments and the names of labels. */
const shapeOf = (line = "") =>
  line
    .replace(/\/[*/].*/, "")
    .trim()
    .replace(/^[\w$.]+:|\s+[A-Za-z_$.]\S*/g, ":")
    .replace(/\s/g, "");

/** Their code for the expression that goes wrong, with ours beside it. */
export function DifferenceView({ difference }: { difference: Difference }) {
  const { machine, displayed, revealed } = useStore();
  const { line, firstLine, lastLine } = difference.assembly;
  const [from, to] = [Math.max(firstLine, line - reach), Math.min(lastLine, line + reach)];
  const loaded = machine.loaded.value;
  const theirs = loaded?.program.assembly?.split("\n").slice(from - 1, to) ?? [];
  const ours = difference.ours
    .trimEnd()
    .split("\n")
    .slice(-2 * reach);
  // Lines can be held against each other only where both compilers take as many.
  const unlike = (index: number) =>
    ours.length === theirs.length && shapeOf(ours[index]) !== shapeOf(theirs[index]);
  const nextLine = useComputed(() => {
    const address = displayed.value?.snapshot.next?.address;
    return machine.loaded.value?.listing.items.findLast((item) => item.address === address)
      ?.fileLine;
  }).value;

  const columns = useRef<HTMLDivElement>(null);
  const viewport = useViewport();
  const news = useMemo(() => ({}), [difference, loaded, revealed.value]);
  useFollowing(viewport, news, [], () => {
    const wrong = columns.current?.querySelector<HTMLElement>(".wrong");
    for (const list of columns.current?.querySelectorAll("ol") ?? []) {
      const top = (wrong?.offsetTop ?? 0) - (list.clientHeight - (wrong?.offsetHeight ?? 0)) * 0.7;
      if (list.contains(wrong ?? null)) viewport.scrollTo(0, top);
      else list.scrollTop = top;
    }
  });

  return (
    <>
      <div class="difference" ref={columns}>
        <h3>Your code</h3>
        <ol aria-label="Your code" ref={viewport.attach} {...{ tabIndex: 0 }}>
          {theirs.map((text, index) => (
            <li
              class={classes(from + index === line && "wrong", unlike(index) && "unlike")}
              aria-current={from + index === nextLine || undefined}
            >
              <small>{from + index}</small> <Instruction text={text} />
            </li>
          ))}
        </ol>
        <h3>Our code</h3>
        <ol aria-label="Our code" {...{ tabIndex: 0 }}>
          {ours.map((text, index) => (
            <li class={classes(unlike(index) && "unlike")}>
              <Instruction text={text} />
            </li>
          ))}
        </ol>
      </div>
      {difference.help && (
        <p class="footnote">
          <Prose text={sentence(difference.help)} />
        </p>
      )}
    </>
  );
}

function Instruction({ text }: { text: string }) {
  const [, first = "", rest, comment] = /^\s*([\w$.]*:?)(.*?)\s*(\/[*/].*)?$/.exec(text) ?? [];
  return (
    <>
      <span class={first.endsWith(":") ? "token-type" : "token-keyword"}>{first}</span>
      {rest} <span class="token-comment">{comment?.replace(/^\/[*/]\s*|\s*\*\/$/g, "")}</span>
    </>
  );
}
