/** All drafts in one file, to keep them safe or to move them. docs/page.md describes the format. */

import { counted } from "../ui/format.js";
import { attempt } from "./attempt.js";
import { type Draft, type Drafts, fromRecord, toRecord } from "./drafts.js";
import { sameProgram } from "./program.js";

const format = "fool-drafts";
const version = 1;

export function writeDraftsFile(drafts: Draft[]): string {
  return `${JSON.stringify({ format, version, drafts: drafts.map(toRecord) }, null, 2)}\n`;
}

/** It also knows a damaged one, which must not open as a program. */
export const isDraftsFile = (text: string) => /^\s*\{/.test(text) && text.includes(`"${format}"`);

/** Adds the file's drafts, and never changes one that is there. Gives a report for the user. */
export function restoreDrafts(drafts: Drafts, fileName: string, text: string): string {
  const refusal = (reason: string) => `Nothing was restored, because ${fileName} ${reason}.`;
  if (!text.includes(format)) return refusal("was not made with “Save all to a file”");
  const file = attempt(() => JSON.parse(text));
  if (file?.version > version) return refusal("was made by a newer version of the playground");
  if (file?.version !== version || !Array.isArray(file.drafts)) {
    return refusal("is damaged: it was cut short or edited");
  }

  const present = drafts.list();
  const count = { restored: 0, present: 0, unreadable: 0, reset: 0, unsaved: 0 };
  for (const record of file.drafts) {
    const draft = fromRecord(record);
    if (!draft) count.unreadable++;
    else if (
      present.some((it) => it.title === draft.title && sameProgram(it.program, draft.program))
    ) {
      count.present++;
    } else {
      count.restored++;
      const settings = ["language", "memory", "sanitize"] as const;
      if (settings.some((name) => (record[name] ?? null) !== draft.program[name])) count.reset++;
      const added = drafts.save(draft, null, Math.min(draft.savedAt, Date.now()));
      if (!drafts.isStored(added)) count.unsaved++;
    }
  }
  const sentences = [
    `Restored ${counted(count.restored, "draft")} from ${fileName}.`,
    count.present && `Skipped ${counted(count.present, "draft")} that you already have.`,
    count.unreadable &&
      `Could not read ${counted(count.unreadable, "draft")}: damaged, or from a newer version.`,
    count.reset &&
      `Ignored an invalid language, memory or sanitizer setting in ${counted(count.reset, "draft")}.`,
    count.unsaved &&
      `The browser has no room for ${counted(count.unsaved, "draft")}, so keep the file.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
