import type { LucideIcon } from "lucide-preact";
import { classes } from "./format.js";

export interface ButtonProps {
  label: string;
  onClick(): void;
  icon?: LucideIcon;
  /** What is written on it, if that is shorter than the label. Empty for an icon alone. */
  text?: string;
  hint?: string;
  /** It keeps the keyboard's focus, unlike a button that is really disabled. */
  unavailable?: boolean;
  /** It ignores the second click of a double click, which was aimed at what was here before. */
  once?: boolean;
  pressed?: boolean;
  expanded?: boolean;
  class?: string;
}

export function Button(props: ButtonProps) {
  const { label, icon: Icon, text = label, unavailable } = props;
  return (
    <button
      type="button"
      class={classes("button", !text && "icon-only", props.class)}
      aria-label={label}
      aria-disabled={unavailable || undefined}
      aria-pressed={props.pressed}
      aria-expanded={props.expanded}
      title={props.hint ?? (text === label ? undefined : label)}
      onClick={({ detail }) => unavailable || (props.once && detail > 1) || props.onClick()}
    >
      {Icon && <Icon size={15} aria-hidden="true" />}
      {text && <span>{text}</span>}
    </button>
  );
}
