#!/usr/bin/env node

import { answer, host } from "./host.js";
import { runCommand } from "./run.js";

const args = process.argv.slice(2);

// Only these two commands start other programs. The rest are spared the time a thread takes.
if (args.includes("test") || args.includes("checkup")) {
  const { superviseCommand } = await import("./supervisor.js");
  process.exitCode = await superviseCommand(args);
} else {
  process.exitCode = await runCommand(args, (name, ...values) => answer(host, name, values));
}
