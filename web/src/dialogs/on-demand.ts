/** The header's dialogs that a first visit can do without. */

export { CheckCompiler } from "./check-compiler.js";
export { Help } from "./help.js";
