/** The commands of cli/commands.cpp that a grader needs. Their texts all come from the core. */

import { isatty } from "node:tty";
import type { Core, Owned } from "../core.js";
import type { ProgramHandle } from "../fool.js";
import type { CompileResult, Diagnostic, RunResult } from "../program-types.js";
import { advanceTurn, type Run, startRun } from "../run.js";
import { compileSettings, runSettings } from "../settings.js";
import { decode, parse } from "../text.js";
import type { Request } from "./command-line.js";
import { readSource, writeError, writeOutput, writeResult } from "./files.js";
import { inputFeeder } from "./standard-input.js";

export const exitStatus = { ok: 0, "compile-error": 1, usage: 2, fault: 3, limit: 4 };

export function execute(core: Core, request: Request): number {
  const { env } = process;
  const colour = !request.json && isatty(2) && env.TERM !== "dumb" && !env.NO_COLOR;
  const settings = { ...compileSettings(request.options), colour };
  const program = core.compile(readSource(request.file), settings);
  const { ok, diagnostics } = parse<CompileResult>(program.call((handle) => handle.json()));
  if (!request.json) show(diagnostics);

  if (request.command === "run") return exitStatus[runProgram(program, request)];
  if (request.command === "check" && request.json) {
    writeOutput(`${decode(program.call((handle) => handle.checkRecord()))}\n`);
  }
  if (request.command === "build" && ok) {
    const assembly = decode(program.call((handle) => handle.assembly()));
    writeResult(request.outputFile, assembly, request.file);
  }
  return exitStatus[ok ? "ok" : "compile-error"];
}

function show(diagnostics: Diagnostic[]): void {
  for (const { rendered } of diagnostics) writeError(rendered);
}

function runProgram(program: Owned<ProgramHandle>, request: Request): RunResult["status"] {
  const run = startRun(program, { ...runSettings(request.options), moreInput: true });
  const feed = inputFeeder(run);
  for (let state = "running"; state !== "finished"; ) {
    if (state === "waiting-for-input") feed();
    state = advanceTurn(run);
    if (!request.json) printOutput(run);
  }

  const record = decode(run.call((handle) => handle.json()));
  const { status, diagnostics }: RunResult = JSON.parse(record);
  if (request.json) {
    writeOutput(`${record}\n`);
  } else {
    show(diagnostics.filter(({ stage }) => stage === "runtime"));
    writeError(decode(run.call((handle) => handle.summary(request.statistics))));
  }
  return status;
}

function printOutput(run: Run): void {
  const values = run.call((handle) => handle.takeOutput(false));
  if (values.length > 0) writeOutput(`${values.join("\n")}\n`);
}
