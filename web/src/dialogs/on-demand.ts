/** The header's dialogs that a first visit can do without. */

export { CheckCompiler } from "./check-compiler.js";
export { DraftList } from "./draft-list.js";
export { Help } from "./help.js";
