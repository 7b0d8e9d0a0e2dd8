import type { Command } from "../controls/commands.js";
import { presenterKeys } from "../controls/presenter.js";
import { Dialog } from "../ui/dialog.js";

const editorKeys = [
  { description: "Set or clear a breakpoint", keys: ["F9"] },
  { description: "Complete a name", keys: ["Ctrl+Space"] },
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
          <li>
            Point at the source to find its instructions, and rest on a name for its type, or on an
            instruction for its effect.
          </li>
          <li>Click a line number or an instruction's address for a breakpoint.</li>
          <li>Click a word of the stack or heap to watch it, or to go to its last write.</li>
          <li>Drag the timeline to any step. Ticks mark output, and diamonds collections.</li>
        </ul>
        <h3>Keyboard</h3>
        <Keys commands={[...commands, ...editorKeys]} />
        <p>Letters and arrows work outside the editor. On a Mac, use ⌘ for Ctrl.</p>
        <h3>While presenting</h3>
        <Keys commands={Object.values(presenterKeys)} />
        {location.protocol.startsWith("http") && (
          <p>
            <a class="link" href="THIRD-PARTY-NOTICES.txt" target="_blank" rel="noopener">
              Notices
            </a>{" "}
            of the libraries and fonts that this page holds.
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
