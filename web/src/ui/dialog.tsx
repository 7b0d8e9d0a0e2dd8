import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./button.js";
import { classes } from "./format.js";

interface Props {
  title: string;
  onClose(): void;
  class?: string;
  children: ComponentChildren;
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, onClose, children, ...props }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing before it is removed returns the focus to where it was.
    return () => element?.close();
  }, []);
  // A stray click outside must not end someone's typing, nor must the rest of a double click.
  const closeIfOutside = ({ target, detail }: MouseEvent) => {
    const hasEditor = dialog.current?.querySelector("textarea, [contenteditable]");
    if (target === dialog.current && detail < 2 && !hasEditor) onClose();
  };
  return (
    <dialog
      ref={dialog}
      class={classes("dialog", props.class)}
      aria-label={title}
      onClose={onClose}
      onMouseDown={closeIfOutside}
    >
      <div class="dialog-title">
        <h2>{title}</h2>
        <Button label="Close" text="" icon={X} class="quiet" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
