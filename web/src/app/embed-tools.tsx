import { ExternalLink, RotateCcw } from "lucide-preact";
import { sameProgram } from "../program/program.js";
import { useStore } from "../state/store.js";
import { Button } from "../ui/button.js";

/** An embedded playground saves nothing, so it offers a way back to the author's program. */
export function ResetButton({ onReset }: { onReset(): void }) {
  const { program, original } = useStore().workspace;
  if (sameProgram(program.value, original.value)) return null;
  return <Button label="Reset" icon={RotateCcw} class="quiet small" onClick={onReset} />;
}

export function OpenInPageButton({ link }: { link(): Promise<string> }) {
  return (
    <Button
      label="Open in the full playground"
      text=""
      icon={ExternalLink}
      class="quiet small"
      onClick={async () => open(await link(), "_blank", "noopener")}
    />
  );
}

/** An iframe can resize itself in a page of its own origin. Any other page must do it when told. */
export function resizeFrame(pixels: number): void {
  const frame = window.frameElement;
  const borders = frame ? (frame as HTMLElement).offsetHeight - frame.clientHeight : 0;
  const boxed = frame && parent.getComputedStyle(frame).boxSizing === "border-box";
  frame?.setAttribute("height", `${pixels + (boxed ? borders : 0)}`);
  parent.postMessage({ foolPlaygroundHeight: pixels }, "*");
}
