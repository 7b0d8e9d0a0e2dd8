import { setImmediate as nextTask } from "node:timers/promises";
import { beforeEach } from "vitest";

// Vitest gives up on a worker that reads no message for a minute, as a row of blocking tests would.
beforeEach(() => nextTask());
