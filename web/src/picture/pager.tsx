import { ChevronDown, ChevronUp, type LucideIcon } from "lucide-preact";
import { Button } from "../ui/button.js";

interface Direction {
  label: string;
  /** Null if there is nothing more that way. */
  turn: (() => void) | null;
}

/** Appears when there are more frames or objects than one picture holds. */
export function Pager({ text, up, down }: { text: string; up: Direction; down: Direction }) {
  if (!up.turn && !down.turn) return null;
  const button = ({ label, turn }: Direction, icon: LucideIcon) => (
    <Button
      label={label}
      text=""
      icon={icon}
      class="quiet small"
      unavailable={!turn}
      onClick={() => turn?.()}
    />
  );
  return (
    <div class="footnote pager">
      <span>{text}</span>
      {button(up, ChevronUp)}
      {button(down, ChevronDown)}
    </div>
  );
}
