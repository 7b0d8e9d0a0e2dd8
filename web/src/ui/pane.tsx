import type { ComponentChildren } from "preact";

interface Props {
  name: "Source" | "Assembly" | "Stack" | "Heap" | "Output";
  /** Stands in place of the heading. */
  tabs?: ComponentChildren;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Pane({ name, tabs, tools, children }: Props) {
  return (
    <section class={`pane ${name.toLowerCase()}`} aria-label={name}>
      <div class="pane-bar">
        {tabs ?? <h2>{name}</h2>}
        {tools}
      </div>
      {children}
    </section>
  );
}

/** Says what will appear in a pane that has nothing to show yet. */
export function Placeholder({ children }: { children: ComponentChildren }) {
  return (
    <p class="placeholder">
      <span>{children}</span>
    </p>
  );
}
