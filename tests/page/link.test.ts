import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readLink, writeLink } from "../../web/src/program/link.js";
import { blankProgram, type Program } from "../../web/src/program/program.js";
import { paneNames, plainScene, type Scene } from "../../web/src/program/scene.js";

const program: Program = {
  source: "/* é😀 */ int main() { return read() + 1; }\n",
  language: "minijava",
  memory: 200,
  input: "4 -5",
  sanitize: false,
  assembly: null,
};

const pair: Scene = {
  program: { ...program, assembly: "push 1\nhalt\n" },
  title: "A & B = 100%",
  step: "difference",
  stops: { lines: [1, 3], addresses: [0], watches: [199] },
  view: {
    stackView: "simple",
    stride: "instruction",
    heapView: "address",
    showTables: false,
    showGarbage: true,
  },
  tab: "tree",
  panes: ["source", "heap"],
  minimalControls: true,
  problems: [],
};

describe("links", () => {
  test("one of version 1 opens as it always has", async () => {
    const published =
      "#v=1&lang=minijava&memory=200&sanitize=off&input=4%20-5&step=12&z=eJzT11I4vPLD_BkNClr6Cpl5JQq5iZl5GpoK1QpFqSWlRXkKRamJKRqaCtoKhtYKtVwAm9wPbQ";
    expect(await readLink(published)).toEqual({
      program,
      title: "",
      step: 12,
      stops: { lines: [], addresses: [], watches: [] },
      view: {},
      tab: null,
      panes: paneNames,
      minimalControls: false,
      problems: [],
    });
  });

  test("hold the whole program and the step", async () => {
    const link = await writeLink({ ...plainScene(program), step: 5_000_000_000 });
    expect(link).toMatch(/^#v=1&[\w&=%-]+$/);
    expect(await readLink(link)).toMatchObject({ program, step: 5_000_000_000 });
    expect(await readLink(await writeLink(plainScene(blankProgram)))).toMatchObject({
      program: blankProgram,
    });
  });

  test("one of version 2 opens as it always has, and a pair is written as one", async () => {
    const published =
      "#v=2&title=A%20%26%20B%20%3D%20100%25&lang=minijava&memory=200&sanitize=off&input=4%20-5&step=difference&breakpoints=1%2C3&stops=0&watches=199&view=simple&stride=instruction&heap=address&tables=off&garbage=on&tab=ast&panes=source%2Cheap&controls=minimal&az=eJwrKC3OUDDkykjMKeECABrOA88&z=eJzT11I4vPLD_BkNClr6Cpl5JQq5iZl5GpoK1QpFqSWlRXkKRamJKRqaCtoKhtYKtVwAm9wPbQ";
    expect(await readLink(published)).toEqual(pair);
    const written = await writeLink(pair);
    expect(written).toMatch(/^#v=2&/);
    expect(await readLink(written)).toEqual(pair);
  });

  test("hold a pair without compression too", async () => {
    const scene = await readLink("#v=2&asm=push%201%0D%0Ahalt&code=1%3B");
    expect(scene?.program).toEqual({ ...blankProgram, source: "1;", assembly: "push 1\nhalt" });
  });

  test("keep the plus and equals signs of plain code, and normalise its line ends", async () => {
    const scene = await readLink("#code=%EF%BB%BFprint(1+2==3)%3B%0D%0A&lang=lcmc");
    expect(scene?.program).toEqual({
      ...blankProgram,
      source: "print(1+2==3);\n",
      language: "lcmc",
    });
  });

  test.each([".", ")", ").", ",", "%22", "%3E", "%E3%80%82"])(
    "open with %s after them",
    async (end) => {
      expect(await readLink((await writeLink(pair)) + end)).toEqual(pair);
      expect((await readLink(`#code=1%3B&lang=lcmc${end}`))?.program.language).toBe("lcmc");
      expect((await readLink(`#code=f(1${end}`))?.program.source).toBe(
        `f(1${decodeURIComponent(end)}`,
      );
    },
  );

  test("are refused wherever they are cut short", async () => {
    const link = await writeLink(pair);
    for (let length = "#v".length; length < link.length; length++) {
      await expect(readLink(link.slice(0, length))).rejects.toThrow("damaged");
    }
  });

  test.each([
    ["#code=%E0%A4%A", "damaged"],
    ["#v=1&z=!!!", "damaged"],
    ["#v=3&z=anything", "newer version"],
    [`#v=1&z=${deflateSync(Buffer.alloc(17 << 20, 32)).toString("base64url")}`, "16 MB"],
  ])("are refused with the reason (%#)", async (link, reason) => {
    await expect(readLink(link)).rejects.toThrow(reason);
  });

  test("displayed open when a setting makes no sense, and name it", async () => {
    const scene = await readLink(
      "#code=1%3B&lang=toString&memory=0&step=-1&panes=stack,nope&sanitize=2",
    );
    expect(scene).toMatchObject({
      program: { ...blankProgram, source: "1;" },
      step: 0,
      panes: paneNames,
    });
    expect(scene?.problems.map((problem) => problem.split(" ")[1])).toEqual([
      "language",
      "memory",
      "sanitize",
      "step",
      "panes",
    ]);
  });

  test("without a program are no concern of ours", async () => {
    expect(await readLink("")).toBeNull();
    expect(await readLink("#section-2")).toBeNull();
  });
});
