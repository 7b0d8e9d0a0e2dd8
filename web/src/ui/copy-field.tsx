import { useSignal } from "@preact/signals";
import { Check, Copy } from "lucide-preact";
import { useRef } from "preact/hooks";
import { Button } from "./button.js";

export function CopyField({ label, text }: { label: string; text: string }) {
  const field = useRef<HTMLInputElement>(null);
  const outcome = useSignal<"Copy" | "Copied" | "Press Ctrl+C">("Copy");
  const copy = async () => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
    } catch {
      outcome.value = "Press Ctrl+C";
    }
  };
  return (
    <div class="copy-field">
      <label>
        {label}
        <input ref={field} readOnly value={text} onFocus={() => field.current?.select()} />
      </label>
      <Button
        label={`${outcome.value}: ${label}`}
        text={outcome.value}
        icon={outcome.value === "Copied" ? Check : Copy}
        onClick={copy}
      />
    </div>
  );
}
