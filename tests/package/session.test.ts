import { createToolchain } from "fool-toolchain";
import { expect, test } from "vitest";
import { countTo, endlessLoop, factorial, sumOfInput } from "./support.js";

const fool = await createToolchain();

test("going back restores the snapshot", () => {
  const session = fool.debug(factorial);
  session.seek(40);
  const before = session.snapshot();
  expect(session.step()).toBe("done");
  expect(session.snapshot().step).toBe(41);
  session.stepBack();
  expect(session.snapshot()).toEqual(before);
  expect(structuredClone(before)).toEqual(before);
  expect(session.stepBack("continue")).toBe("start");
});

test("ends as run does", () => {
  const session = fool.debug(sumOfInput, { input: "3 4" });
  expect(session.seek(Infinity)).toBe("end");
  const { steps } = fool.run(sumOfInput, { input: "3 4" });
  expect(session.snapshot()).toMatchObject({ status: "ok", step: steps, output: [7] });
  expect(session.timeline()).toMatchObject({ steps, complete: true });
});

test("a long movement goes all the way, unless it has a budget", () => {
  const session = fool.debug(endlessLoop);
  expect(session.seek(25_000_000)).toBe("done");
  expect(session.snapshot().step).toBe(25_000_000);
  expect(session.seek(50_000_000, { budget: 2_500_000 })).toBe("paused");
  expect(session.snapshot().step).toBeLessThan(28_000_000);
  expect(session.resume()).toBe("done");
  expect(session.snapshot().step).toBe(50_000_000);
});

test("stops at breakpoints and watchpoints, and finds the last write", () => {
  const session = fool.debug(factorial);
  session.setBreakpoints({ lines: [2] });
  expect(session.step("continue")).toBe("breakpoint");
  const { frames, step } = session.snapshot();
  const argument = frames[0]?.words.find((word) => word.name === "n");
  expect(argument?.raw).toBe(5);
  const address = argument?.address ?? -1;

  session.setBreakpoints({});
  expect(session.seekLastWrite(address)).toBe("done");
  expect(session.snapshot().step).toBeLessThan(step);
  session.setWatchpoints([address]);
  expect(session.step("continue")).toBe("watchpoint");
});

test("a window bounds the snapshot", () => {
  const session = fool.debug(countTo(2000));
  session.step("continue");
  expect(session.snapshot({ output: 2 }).output).toEqual([1999, 2000]);
  expect(session.snapshot({ output: Infinity }).output).toHaveLength(2000);
});

test("a program that does not compile gives a session that has ended", () => {
  const session = fool.debug("print(x);");
  expect(session.step()).toBe("end");
  expect(session.snapshot()).toMatchObject({
    status: "compile-error",
    fault: { code: "undeclared-name" },
  });
});

test("bad arguments are refused, and the session goes on", () => {
  const session = fool.debug(factorial);
  expect(() => session.step("sideways" as never)).toThrow("motion must be one of");
  expect(() => session.step("into", { budget: 0 })).toThrow("budget");
  expect(() => session.seek(-1)).toThrow(RangeError);
  expect(() => session.seekLastWrite("7" as never)).toThrow(TypeError);
  expect(() => session.setBreakpoints({ lines: [1.5] })).toThrow("lines[0]");
  expect(() => session.setWatchpoints(7 as never)).toThrow("addresses");
  expect(() => session.snapshot({ frames: -1 })).toThrow("frames");
  expect(session.step()).toBe("done");
});

test.each(["dispose", Symbol.dispose] as const)("after %s it throws", (method) => {
  const session = fool.debug(factorial);
  session[method]();
  session[method]();
  expect(() => session.step()).toThrow("this session has been disposed");
  expect(() => session.snapshot()).toThrow("this session has been disposed");
});

test("it holds nothing but its methods", () => {
  const session = fool.debug(factorial);
  expect(Object.getPrototypeOf(session)).toBe(Object.prototype);
  expect(new Set(Object.values(session).map((value) => typeof value))).toEqual(
    new Set(["function"]),
  );
});
