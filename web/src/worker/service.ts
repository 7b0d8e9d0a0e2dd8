import type { CompileOptions, HeapObject, Language, Symbols, Toolchain } from "fool-toolchain";
import { parseInput } from "../program/input.js";
import { languages } from "../program/languages.js";
import { normalizeText, type Program } from "../program/program.js";
import { contains, type Position } from "../program/ranges.js";
import { deltaBetween } from "./delta.js";
import { membersAfter, type Name, namesInScope } from "./names.js";
import { outline } from "./outline.js";
import type { PairLine, Verdict } from "./pair.js";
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
  /** Null unless the file's name says more than its text does. */
  language: Language | null;
  isAssembly: boolean;
}

/** Everything that the page asks of the toolchain. It runs in a worker. */
export class Service {
  readonly #toolchain: Toolchain;
  #pilot: Pilot | null = null;
  #sentObjects: readonly HeapObject[] = [];
  #symbols: (Text & { symbols: Symbols }) | null = null;

  constructor(toolchain: Toolchain) {
    this.#toolchain = toolchain;
  }

  check(program: Program): Analysis {
    const { assembly: _, ...analysis } = this.#toolchain.compile(program.source, options(program));
    return analysis;
  }

  assembly(program: Program): string {
    return this.#toolchain.compile(program.source, options(program)).assembly;
  }

  decode(bytes: ArrayBuffer): string {
    return normalizeText(this.#toolchain.decode(bytes));
  }

  readFile(bytes: ArrayBuffer, name: string): ReadFile {
    const source = this.decode(bytes);
    const { language } = this.#toolchain.compile(source, { fileName: name });
    const detected = this.#toolchain.compile(source).language;
    const isAssembly = languages[language].assembly;
    return { name, source, language: language === detected ? null : language, isAssembly };
  }

  outline(name: OutlineName, program: Program): Excerpt<OutlineRow> | null {
    const rows = outline(name, (phase) =>
      this.#toolchain.dump(phase, program.source, options(program)),
    );
    return rows && excerpt(rows);
  }

  nameAt(program: Program, position: Position): NameInfo | null {
    return this.#symbolsOf(program)?.names.find(({ range }) => contains(range, position)) ?? null;
  }

  /** The names in scope, or those that may follow `receiver.` */
  namesFor(program: Program, position: Position, receiver: string | null): Name[] {
    const symbols = this.#symbolsOf(program);
    if (!symbols) return [];
    const language = program.language ?? "lcmc";
    return receiver === null
      ? namesInScope(symbols, language, position)
      : membersAfter(symbols, language, position, receiver);
  }

  /** Puts the program in the machine. */
  load(program: Program): Loading {
    this.#pilot?.dispose();
    this.#pilot = null;
    const analysis = this.check(program);
    if (!analysis.ok || program.source.trim() === "")
      return { analysis, listing: null, heapless: true, verdict: null };

    const { language } = analysis;
    const session = this.#toolchain.debug(program.source, {
      language,
      memory: memoryFor(this.#toolchain, program, analysis),
      input: parseInput(program.input).values,
      sanitize: program.sanitize ?? languages[language].assembly,
    });
    this.#pilot = new Pilot(session);
    const lines = this.#toolchain.dump("bytecode", program.source, { language });
    return {
      analysis,
      listing: excerpt(lines ?? []),
      heapless: this.#pilot.heapless,
      verdict: null,
    };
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

  /** A text with errors has none, and does not displace those of the last good one. */
  #symbolsOf({ source, language }: Text): Symbols | null {
    if (this.#symbols?.source === source && this.#symbols.language === language)
      return this.#symbols.symbols;
    const symbols = this.#toolchain.dump("symbols", source, options({ source, language }));
    if (symbols) this.#symbols = { source, language, symbols };
    return symbols;
  }
}

function options({ language }: Text): CompileOptions {
  return language ? { language } : {};
}

function excerpt<Item>(items: Item[]): Excerpt<Item> {
  return { items: items.slice(0, maxRows), omitted: Math.max(0, items.length - maxRows) };
}
