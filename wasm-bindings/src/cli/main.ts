#!/usr/bin/env node

import { Core } from "../core.js";
import { loadModule } from "../load.js";
import { decode, encode } from "../text.js";
import { readCommandLine } from "./command-line.js";
import { execute, exitStatus } from "./commands.js";
import { writeError, writeOutput } from "./files.js";

const core = await Core.create(await loadModule(undefined));
try {
  const request = readCommandLine(process.argv.slice(2));
  if (typeof request === "string") writeOutput(request);
  else process.exitCode = execute(core, request);
} catch (error) {
  const message = encode((error as Error).message);
  writeError(`fool: ${decode(core.call((bindings) => bindings.printableText(message)))}\n`);
  process.exitCode = exitStatus.usage;
}
