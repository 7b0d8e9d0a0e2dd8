import { useSignal } from "@preact/signals";
import { Pencil } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { maxTitleLength } from "../program/scene.js";
import { Button } from "./button.js";

interface Props {
  name: string;
  onRename(name: string): void;
  label?: string;
  /** What a field takes the place of while the name is edited. By default, the name. */
  children?: ComponentChildren;
}

/** A name with a button to change it. Enter or leaving the field accepts, and Escape cancels. */
export function Renamable({ name, onRename, label = "Rename", children }: Props) {
  const editing = useSignal(false);
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, [editing.value]);
  const finish = (accept: boolean) => {
    const typed = field.current?.value ?? name;
    if (editing.value && accept && typed !== name) onRename(typed);
    editing.value = false;
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if ((event.key !== "Enter" && event.key !== "Escape") || event.isComposing) return;
    event.preventDefault();
    finish(event.key === "Enter");
    (field.current?.nextElementSibling as HTMLElement | null)?.focus();
  };
  return (
    <>
      {editing.value ? (
        <input
          ref={field}
          class="name-field"
          aria-label="Title"
          defaultValue={name}
          maxLength={maxTitleLength}
          onKeyDown={onKeyDown}
          onBlur={() => finish(true)}
        />
      ) : (
        (children ?? <span>{name}</span>)
      )}
      <Button
        label={label}
        text=""
        icon={Pencil}
        class="quiet"
        onClick={() => {
          editing.value = true;
        }}
      />
    </>
  );
}
