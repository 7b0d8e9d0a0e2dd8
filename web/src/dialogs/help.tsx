import type { Command } from "../controls/commands.js";
import { presenterKeys } from "../controls/presenter.js";
import { Dialog } from "../ui/dialog.js";

const editorKeys = [
  { description: "Set or clear a breakpoint", keys: ["F9"] },
  { description: "Complete a name", keys: ["Ctrl+Space"] },
  { description: "Accept a completion, or indent", keys: ["Tab"] },
  { description: "Go to a definition or a label", keys: ["F12", "Ctrl+B", "Ctrl+click"] },
  { description: "Find and replace", keys: ["Ctrl+F"] },
  { description: "Leave the editor", keys: ["Escape, then Tab"] },
];

export function Help({ commands, onClose }: { commands: Command[]; onClose(): void }) {
  return (
    <Dialog title="Help" onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <div class="dialog-body help" tabIndex={0}>
        <ul>
          <li>Point at a part of the source to see its instructions.</li>
          <li>
            Hold the mouse over a name to see its type, or over an instruction to see what it does.
          </li>
          <li>Click a line number, or the address of an instruction, to set a breakpoint.</li>
          <li>
            Click a word of the stack or the heap. You can then stop whenever it changes, or go back
            to the step that last wrote it.
          </li>
          <li>
            Drag the timeline to go to any step. A short line marks output, and a diamond marks a
            garbage collection.
          </li>
        </ul>
        <h3>Keyboard</h3>
        <Keys commands={[...commands, ...editorKeys]} />
        <p>Letter and arrow keys work only outside the editor. On a Mac, use ⌘ for Ctrl.</p>
        <h3>While presenting</h3>
        <Keys commands={Object.values(presenterKeys)} />
        {location.protocol.startsWith("http") && (
          <p>
            <a class="link" href="THIRD-PARTY-NOTICES.txt" target="_blank" rel="noopener">
              Notices
            </a>{" "}
            about the libraries and fonts that this page uses.
          </p>
        )}
      </div>
    </Dialog>
  );
}

function Keys({ commands }: { commands: Omit<Command, "run">[] }) {
  return (
    <dl>
      {commands.map(({ description, keys }) => (
        <div key={description}>
          <dt>{description}</dt>
          <dd>
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
