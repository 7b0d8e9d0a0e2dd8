import { describe, expect, test } from "vitest";
import { type DraftStorage, Drafts } from "../../web/src/program/drafts.js";
import { restoreDrafts, writeDraftsFile } from "../../web/src/program/drafts-file.js";
import { fileNameFor, sourceFileName } from "../../web/src/program/file-names.js";
import { blankProgram } from "../../web/src/program/program.js";

function storageOf(entries = new Map<string, string>(), capacity = 10_000): DraftStorage {
  return {
    get length() {
      return entries.size;
    },
    key: (index) => [...entries.keys()][index] ?? null,
    getItem: (key) => entries.get(key) ?? null,
    removeItem: (key) => entries.delete(key),
    setItem(key, value) {
      if (value.length > capacity) throw new Error("quota exceeded");
      entries.set(key, value);
    },
  };
}

const content = (source: string) => ({
  title: "T",
  program: { ...blankProgram, source },
  breakpoints: [],
});
const sources = (drafts: Drafts) =>
  drafts
    .list()
    .map((draft) => draft.program.source)
    .sort();

describe("drafts", () => {
  test("one of version 1 opens as it always has, and others are left alone", () => {
    const entries = new Map([
      [
        "fool:draft:a",
        '{"version":1,"title":"T","savedAt":5,"source":"1;","language":"lcmc","memory":99,"input":"3","sanitize":true}',
      ],
      ["fool:draft:newer", '{"version":3,"source":"2;"}'],
      ["fool:draft:damaged", '{"version":1,"sou'],
      ["fool:draft:empty", "null"],
      ["another-site", "x"],
    ]);
    const stored = { source: "1;", language: "lcmc", memory: 99, input: "3", sanitize: true };
    expect(new Drafts(() => storageOf(entries)).list()).toEqual([
      { id: "a", title: "T", savedAt: 5, program: { ...stored, assembly: null }, breakpoints: [] },
    ]);
    expect(entries.size).toBe(5);
  });

  test("one of version 2 holds a pair, and only a pair is stored as version 2", () => {
    const record =
      '{"version":2,"title":"T","savedAt":5,"source":"1;","language":null,"memory":null,"input":"","sanitize":null,"assembly":"push 1","breakpoints":[1]}';
    const entries = new Map([["fool:draft:a", record]]);
    const drafts = new Drafts(() => storageOf(entries));
    const pair = {
      title: "T",
      program: { ...blankProgram, source: "1;", assembly: "push 1" },
      breakpoints: [1],
    };
    expect(drafts.list()).toEqual([{ id: "a", savedAt: 5, ...pair }]);
    drafts.save(pair, null);
    drafts.save(content("2;"), null);
    expect([...entries.values()].map((entry) => JSON.parse(entry).version)).toEqual([2, 2, 1]);
  });

  test("keep their program and their age when they are renamed", () => {
    const storage = storageOf();
    const drafts = new Drafts(() => storage);
    const draft = drafts.save(content("a"), null);
    drafts.amend(draft.id, { title: "Renamed" });
    expect(drafts.list()).toEqual([{ ...draft, title: "Renamed" }]);
  });

  test("replace only the draft that they continue", () => {
    const storage = storageOf();
    const drafts = new Drafts(() => storage);
    const first = drafts.save(content("a"), null);
    drafts.save(content("b"), first);
    drafts.save(content("c"), null);
    expect(sources(new Drafts(() => storage))).toEqual(["b", "c"]);
    drafts.remove(first.id);
    expect(sources(drafts)).toEqual(["c"]);
  });

  test("edited in two tabs keep both edits", () => {
    const storage = storageOf();
    const [one, other] = [new Drafts(() => storage), new Drafts(() => storage)];
    const common = one.save(content("common"), null);
    one.save(content("one"), common);
    other.save(content("other"), common);
    expect(sources(one)).toEqual(["one", "other"]);
  });

  test("come back as they were when deleting is undone, and overwrite no later edit", () => {
    const storage = storageOf();
    const drafts = new Drafts(() => storage);
    const draft = drafts.save(content("a"), null, 5);
    drafts.remove(draft.id);
    expect([drafts.list(), drafts.removed]).toEqual([[], [draft]]);
    drafts.putBack(drafts.removed[0] ?? draft);
    expect([drafts.list(), drafts.removed]).toEqual([[draft], []]);

    drafts.remove(draft.id);
    drafts.save(content("edited"), draft);
    drafts.putBack(draft);
    expect(sources(drafts)).toEqual(["a", "edited"]);
  });

  test("too large for the storage are kept in memory until they fit", () => {
    const storage = storageOf(new Map(), 300);
    const drafts = new Drafts(() => storage);
    const large = drafts.save(content("x".repeat(400)), drafts.save(content("a"), null));
    expect([drafts.isStored(large), drafts.hasUnsaved]).toEqual([false, true]);
    expect(sources(drafts)).toEqual([large.program.source]);
    drafts.save(content("b"), large);
    expect(drafts.hasUnsaved).toBe(false);
    expect(sources(drafts)).toEqual(["b"]);
  });

  test("work for the visit where storage is blocked", () => {
    const drafts = new Drafts(() => {
      throw new Error("access denied");
    });
    const draft = drafts.save(content("a"), null);
    expect(sources(drafts)).toEqual(["a"]);
    drafts.remove(draft.id);
    expect(drafts.list()).toEqual([]);
  });
});

describe("the file of all drafts", () => {
  const emptyDrafts = (capacity?: number) => {
    const storage = storageOf(new Map(), capacity);
    return new Drafts(() => storage);
  };
  const fileOf = (...records: unknown[]) =>
    JSON.stringify({ format: "fool-drafts", version: 1, drafts: records });

  test("of version 1 restores every field, and is written so", () => {
    const notes = { title: "é😀", savedAt: 5, breakpoints: [1] };
    const program = {
      source: "1;",
      language: "lcmc",
      memory: 99,
      input: "3",
      sanitize: false,
      assembly: "push 1",
    };
    const file = fileOf({ version: 2, ...notes, ...program });
    const drafts = emptyDrafts();
    expect(restoreDrafts(drafts, "a.json", file)).toBe("Restored 1 draft from a.json.");
    expect(drafts.list()).toEqual([{ id: expect.any(String), ...notes, program }]);
    expect(JSON.parse(writeDraftsFile(drafts.list()))).toEqual(JSON.parse(file));
  });

  test("overwrites nothing, and adds nothing twice", () => {
    const drafts = emptyDrafts();
    const edited = drafts.save(content("old"), null);
    drafts.save(content("same"), null);
    const file = writeDraftsFile(drafts.list());
    drafts.save(content("new"), edited);
    expect(restoreDrafts(drafts, "a.json", file)).toMatch(/Restored 1 draft.*Skipped 1 draft/);
    expect(restoreDrafts(drafts, "a.json", file)).toMatch(/Restored 0 drafts.*Skipped 2 drafts/);
    expect(sources(drafts)).toEqual(["new", "old", "same"]);
  });

  test("gives what it can, and counts what it cannot read or store", () => {
    const odd = {
      version: 1,
      source: "a\r\nb",
      savedAt: 1e30,
      memory: -1,
      breakpoints: [0, "x", 2],
    };
    const file = fileOf(null, { version: 3, source: "1;" }, odd, {
      version: 1,
      source: "x".repeat(400),
    });
    const drafts = emptyDrafts(300);
    expect(restoreDrafts(drafts, "a.json", file)).toMatch(
      /Restored 2.*not read 2 drafts.*setting in 1 draft.*no room for 1 draft/,
    );
    expect(drafts.list()).toContainEqual(
      expect.objectContaining({
        savedAt: 0,
        breakpoints: [2],
        program: { ...blankProgram, source: "a\nb" },
      }),
    );
  });

  test.each([
    [fileOf({ version: 1, source: "1;" }).slice(0, -3), "damaged"],
    ['{"format":"fool-drafts","version":1}', "damaged"],
    ['{"format":"fool-drafts","version":2,"drafts":[]}', "newer version"],
    ["print(1);", "was not made with"],
  ])("is refused with the reason (%#)", (text, reason) => {
    const drafts = emptyDrafts();
    expect(restoreDrafts(drafts, "a.json", text)).toContain(reason);
    expect(drafts.list()).toEqual([]);
  });
});

describe("the name of a download", () => {
  test.each([
    ["My Lab 1.2.fool", "My Lab 1.2.asm"],
    ["Factorial", "Factorial.asm"],
    ["Lab 1.2", "lab-1.2.asm"],
    ["Perché a/b?", "perché-a-b.asm"],
    ["???", "program.asm"],
  ])("for %s is %s", (title, name) => {
    expect(fileNameFor(title, "asm")).toBe(name);
  });

  test("is that of the public class, as javac demands", () => {
    const source = "// public class Old\nclass A {}\npublic class Main {}";
    expect(sourceFileName("Lab 1", source, "appel")).toBe("Main.java");
    expect(sourceFileName("Lab 1", "class Main {}", "appel")).toBe("lab-1.java");
  });
});
