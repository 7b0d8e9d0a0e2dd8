import type {
  CompileOptions,
  Completion,
  HeapObject,
  Language,
  LoadedProgram,
  Session,
  Toolchain,
} from "fool-toolchain";
import { parseInput } from "../program/input.js";
import { languages } from "../program/languages.js";
import { normalizeText, type Program } from "../program/program.js";
import type { Position } from "../program/ranges.js";
import { deltaBetween } from "./delta.js";
import { outline } from "./outline.js";
import { type PairLine, SourceMap, type Verdict } from "./pair.js";
import { Pilot } from "./pilot.js";
import type {
  Analysis,
  Excerpt,
  MoveRequest,
  NameInfo,
  OutlineName,
  OutlineRow,
  PackedMoment,
} from "./protocol.js";
import { memoryFor } from "./small-machine.js";

/** Copying more rows than this to the page would make the editor stutter. */
const maxRows = 50_000;
/** A longer source is compiled only once when it is opened, at the cost of two niceties. */
const longSource = 200_000;
/** A comparison cannot be interrupted, so it follows a run only this far. */
const comparedSteps = 10_000_000;

type Text = Pick<Program, "source" | "language">;

/** What loading gives. The listing is null if there is nothing to run. */
export interface Loading {
  analysis: Analysis;
  listing: Excerpt<PairLine> | null;
  heapless: boolean;
  /** Only a pair has one. */
  verdict: Verdict | null;
}

export interface ReadFile {
  name: string;
  source: string;
  /** Null where the text alone is known to give the same. */
  language: Language | null;
  isAssembly: boolean;
}

/** Everything that the page asks of the toolchain. It runs in a worker. */
export class Service {
  readonly #toolchain: Toolchain;
  #pilot: Pilot | null = null;
  #sentObjects: readonly HeapObject[] = [];
  #compiled: (Text & { loaded: LoadedProgram }) | null = null;

  constructor(toolchain: Toolchain) {
    this.#toolchain = toolchain;
  }

  check(program: Program): Analysis {
    const { ok, language, memory, diagnostics } = this.#compile(program);
    return { ok, language, memory, diagnostics };
  }

  assembly(program: Program): string {
    return this.#toolchain.compile(program.source, options(program)).assembly;
  }

  decode(bytes: ArrayBuffer): string {
    return normalizeText(this.#toolchain.decode(bytes));
  }

  readFile(bytes: ArrayBuffer, name: string): ReadFile {
    const source = this.decode(bytes);
    const { language } = this.#compile({ source, language: null }, name);
    const obvious =
      source.length < longSource && this.#toolchain.compile(source).language === language;
    return {
      name,
      source,
      language: obvious ? null : language,
      isAssembly: languages[language].assembly,
    };
  }

  outline(name: OutlineName, program: Program): Excerpt<OutlineRow> | null {
    const rows = outline(name, (phase) =>
      this.#toolchain.dump(phase, program.source, options(program)),
    );
    return rows && excerpt(rows);
  }

  nameAt(program: Program, { line, column }: Position): NameInfo | null {
    const found = this.#compile(program).describeAt(line, column);
    return found?.declaration ? { ...found, declaration: found.declaration } : null;
  }

  completionsAt(program: Program, { line, column }: Position): Completion[] {
    return this.#compile(program).completionsAt(line, column);
  }

  /** Puts the program in the machine. */
  load(program: Program): Loading {
    this.#pilot?.dispose();
    this.#pilot = null;
    const analysis = this.check(program);
    const nothing = { analysis, listing: null, heapless: true, verdict: null };
    if (!analysis.ok || program.source.trim() === "") return nothing;
    const input = parseInput(program.input).values;
    if (program.assembly !== null) {
      return {
        ...nothing,
        ...this.#loadPair(program, program.assembly, analysis.language, input),
      };
    }

    const compiled = this.#compile(program);
    const session = compiled.debug({
      memory:
        program.source.length < longSource
          ? memoryFor(this.#toolchain, program, analysis)
          : (program.memory ?? analysis.memory),
      input,
      sanitize: program.sanitize ?? languages[analysis.language].assembly,
    });
    return { ...nothing, listing: listingOf(compiled), heapless: this.#start(session) };
  }

  move(request: MoveRequest): PackedMoment {
    if (!this.#pilot) throw new Error("no program is loaded");
    const moment = this.#pilot.move(request);
    const { heap } = moment.snapshot;
    const objects = deltaBetween(this.#sentObjects, heap.objects);
    this.#sentObjects = heap.objects;
    heap.objects = [];
    return { ...moment, objects };
  }

  #loadPair(
    program: Program,
    assembly: string,
    language: Language,
    input: number[],
  ): Partial<Loading> {
    const { source } = program;
    const settings = { language, input, memory: program.memory ?? undefined };
    const comparison = this.#toolchain.compare(source, assembly, {
      ...settings,
      maxSteps: comparedSteps,
    });
    const { status, difference, diagnostics } = comparison;
    const verdict = { status, difference, diagnostics };
    if (status === "compile-error") return { verdict };

    const map = new SourceMap(comparison);
    const sanitize = program.sanitize ?? true;
    const session = this.#toolchain.debugPair(source, assembly, { ...settings, sanitize });
    const theirs = this.#toolchain.load(assembly);
    const { items, omitted } = listingOf(theirs);
    theirs.dispose();
    const listing = { items: items.map((line) => map.line(line)), omitted };
    return { verdict, listing, heapless: this.#start(map.session(session)) };
  }

  /** Gives whether the run leaves the heap alone. */
  #start(session: Session): boolean {
    this.#pilot = new Pilot(session);
    return this.#pilot.heapless;
  }

  /** Opening, checking and loading all want the same program, so the last one is kept. */
  #compile(text: Text, fileName?: string): LoadedProgram {
    const kept = this.#compiled;
    const sameLanguage =
      text.language === kept?.language || text.language === kept?.loaded.language;
    if (kept?.source === text.source && sameLanguage && !fileName) return kept.loaded;
    kept?.loaded.dispose();
    this.#compiled = null;
    const loaded = this.#toolchain.load(text.source, { ...options(text), fileName });
    // A file's name may have decided the language.
    this.#compiled = {
      source: text.source,
      language: fileName ? loaded.language : text.language,
      loaded,
    };
    return loaded;
  }
}

function listingOf(program: LoadedProgram): Excerpt<PairLine> {
  const { lines, total } = program.listing(maxRows);
  return { items: lines, omitted: total - lines.length };
}

function options({ language }: Text): CompileOptions {
  return language ? { language } : {};
}

function excerpt<Item>(items: Item[]): Excerpt<Item> {
  return { items: items.slice(0, maxRows), omitted: Math.max(0, items.length - maxRows) };
}
