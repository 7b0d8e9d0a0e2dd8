import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readLink, writeLink } from "../../web/src/program/link.js";
import { blankProgram, type Program, paneNames } from "../../web/src/program/program.js";

const program: Program = {
  source: "/* é😀 */ int main() { return read() + 1; }\n",
  language: "minijava",
  memory: 200,
  input: "4 -5",
  sanitize: false,
};

describe("links", () => {
  test("one of version 1 opens as it always has", async () => {
    const published =
      "#v=1&lang=minijava&memory=200&sanitize=off&input=4%20-5&step=12&z=eJzT11I4vPLD_BkNClr6Cpl5JQq5iZl5GpoK1QpFqSWlRXkKRamJKRqaCtoKhtYKtVwAm9wPbQ";
    expect(await readLink(published)).toEqual({
      program,
      step: 12,
      panes: paneNames,
      problems: [],
    });
  });

  test("hold the whole program and the step", async () => {
    const link = await writeLink(program, 5_000_000_000);
    expect(link).toMatch(/^#v=1&[\w&=%-]+$/);
    expect(await readLink(link)).toMatchObject({ program, step: 5_000_000_000 });
    expect(await readLink(await writeLink(blankProgram, 0))).toMatchObject({
      program: blankProgram,
    });
  });

  test("keep the plus and equals signs of plain code, and normalise its line ends", async () => {
    const scene = await readLink("#code=%EF%BB%BFprint(1+2==3)%3B%0D%0A&lang=lcmc");
    expect(scene?.program).toEqual({
      ...blankProgram,
      source: "print(1+2==3);\n",
      language: "lcmc",
    });
  });

  test("are refused wherever they are cut short", async () => {
    const link = await writeLink(program, 12);
    for (let length = "#v".length; length < link.length; length++) {
      await expect(readLink(link.slice(0, length))).rejects.toThrow("damaged");
    }
  });

  test.each([
    ["#code=%E0%A4%A", "damaged"],
    ["#v=1&z=!!!", "damaged"],
    ["#v=2&z=anything", "newer version"],
    [`#v=1&z=${deflateSync(Buffer.alloc(17 << 20, 32)).toString("base64url")}`, "16 MB"],
  ])("are refused with the reason (%#)", async (link, reason) => {
    await expect(readLink(link)).rejects.toThrow(reason);
  });

  test("still open when a setting makes no sense, and name it", async () => {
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
