import { describe, expect, test } from "vitest";
import { type DraftStorage, Drafts } from "../../web/src/program/drafts.js";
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
