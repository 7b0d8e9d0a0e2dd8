import { setImmediate as nextTask } from "node:timers/promises";
import { createToolchain, type Session, type Toolchain } from "fool-toolchain";
import { expect, test, vi } from "vitest";
import { collectGarbage, endlessLoop, factorial } from "./support.js";

const sources = [
  "class A(int x); print(new A(1) == new A(2));",
  "print(x);",
  "print(1 / 0);",
  "push 1 print halt",
];

/** A toolchain, and a count of the bytes it has in use on both sides of the glue. */
async function watchedToolchain() {
  const instantiate = vi.spyOn(WebAssembly, "instantiate");
  const fool = await createToolchain();
  const instance: WebAssembly.Instance = await instantiate.mock.results[0]?.value;
  instantiate.mockRestore();
  const memory = Object.values(instance.exports).find((x) => x instanceof WebAssembly.Memory);

  // Memory grows in steps large enough to hide a small leak, so count the pages ever written.
  function used() {
    const bytes = Buffer.from(memory?.buffer ?? new ArrayBuffer(0));
    const blank = Buffer.alloc(4096);
    let wasm = 0;
    for (let at = 0; at < bytes.length; at += blank.length) {
      if (!blank.equals(bytes.subarray(at, at + blank.length))) wasm += blank.length;
    }
    collectGarbage();
    return { wasm, js: process.memoryUsage().heapUsed };
  }
  return { fool, used };
}

const uses: [string, number, (fool: Toolchain, source: string) => unknown][] = [
  ["runs", 100_000, (fool, source) => fool.run(source)],
  ["compilations", 10_000, (fool, source) => [fool.compile(source), fool.dump("tokens", source)]],
  [
    "sessions",
    10_000,
    (fool, source) => {
      const session = fool.debug(source);
      session.seek(20);
      session.stepBack();
      session.snapshot();
      session.dispose();
    },
  ],
  [
    "runs that are broken off",
    10_000,
    (fool, source) => {
      const onOutput = () => {
        throw new Error("enough");
      };
      return fool.runAsync(source, { onOutput }).catch(() => {});
    },
  ],
];

test.each(uses)("memory stays flat over %s (%d)", async (_, count, use) => {
  const { fool, used } = await watchedToolchain();
  async function repeat(times: number) {
    for (let i = 0; i < times; i++) {
      await use(fool, sources[i % sources.length] as string);
      if (i % 1000 === 0) await nextTask();
    }
  }
  await repeat(2000);
  const before = used();
  await repeat(count);
  const after = used();
  expect(before.wasm).toBeGreaterThan(0);
  expect(after.wasm - before.wasm).toBeLessThan(100_000);
  expect(after.js - before.js).toBeLessThan(2_000_000);
});

test("sessions that nobody disposes of are freed in the end", async () => {
  const fool = await createToolchain();
  // Only one of these fits at a time.
  for (let i = 0; i < 5; i++) {
    await vi.waitFor(() => {
      collectGarbage();
      expect(fool.debug(factorial, { memory: 250_000_000 }).snapshot().status).toBe("running");
    }, 60_000);
  }
});

test("a full instance gives messages, and the toolchain recovers", async () => {
  const fool = await createToolchain();
  const sessions: Session[] = [];
  for (let memory = 250_000_000; memory > 500_000; ) {
    const session = fool.debug(endlessLoop, { memory });
    sessions.push(session);
    if (session.snapshot().fault) memory >>= 1;
  }
  expect(fool.run(factorial, { memory: 250_000_000 })).toMatchObject({
    status: "fault",
    diagnostics: [{ code: "out-of-memory" }],
  });
  const large = factorial.padEnd(15_000_000);
  expect(() => fool.run(large)).toThrow(new RangeError("WebAssembly is out of memory"));

  expect(sessions[0]?.seek(1000)).toBe("done");
  await vi.waitFor(() => expect(fool.run(large).output).toEqual([120]), 60_000);
  expect(sessions[0]?.stepBack()).toBe("done");
});
