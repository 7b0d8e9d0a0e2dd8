import type { Toolchain } from "fool-toolchain";
import type { Program } from "../program/program.js";
import type { Analysis } from "./protocol.js";

const courseMemory = 10_000;
const maxSteps = 5_000_000;

/**
 * The words of memory to step a program in. An `lcmc` program cannot see the addresses of its stack
 * and never collects, so a run that fits the course's own machine is the same run there, step for
 * step, with addresses of four digits in place of seven.
 */
export function memoryFor(toolchain: Toolchain, program: Program, analysis: Analysis): number {
  if (program.memory !== null) return program.memory;
  const { language, memory } = analysis;
  if (language !== "lcmc" || memory !== toolchain.compile("0;", { language }).memory) return memory;

  const trial = toolchain.run(program.source, { language, memory: courseMemory, maxSteps });
  const ranOut = trial.diagnostics.some(({ code }) => code === "out-of-memory");
  return trial.status === "limit" || ranOut ? memory : courseMemory;
}
