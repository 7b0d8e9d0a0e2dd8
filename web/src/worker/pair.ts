/** A source with another compiler's assembly, made to look to the page like our own code. */

import type { CodeLine, Comparison, Diagnostic, Range, Session } from "fool-toolchain";

/** What the page shows of a comparison. */
export type Verdict = Pick<Comparison, "status" | "difference" | "diagnostics">;

/** Its range is in the source, so its place in the assembly's own file is kept apart. */
export interface PairLine extends CodeLine {
  fileLine?: number;
}

/** Turns places in the assembly into the places in the source that they were made from. */
export class SourceMap {
  readonly #sources: Map<number, Range>;
  readonly #links: Comparison["links"];
  /** For a fault in code that belongs to no known part of the source. */
  readonly #fallback: Range;

  constructor({ links, difference }: Comparison) {
    this.#links = links;
    this.#sources = new Map(links.map(({ line, source }) => [line, source]));
    this.#fallback = difference?.source ?? { line: 1, column: 1, endLine: 1, endColumn: 1 };
  }

  line(line: CodeLine): PairLine {
    return { ...line, range: this.#sourceOf(line.range), fileLine: line.range?.line };
  }

  session(session: Session): Session {
    return {
      ...session,
      setBreakpoints: ({ lines = [], addresses }) =>
        session.setBreakpoints({ lines: this.#entriesOf(lines), addresses }),
      snapshot: (window) => {
        const snapshot = session.snapshot(window);
        for (const part of [snapshot.next, ...snapshot.frames]) {
          if (part) part.range = this.#sourceOf(part.range);
        }
        return { ...snapshot, fault: snapshot.fault && this.#fault(snapshot.fault) };
      },
    };
  }

  #sourceOf(range: Range | null): Range | null {
    return (range && this.#sources.get(range.line)) ?? null;
  }

  /** The assembly's lines at which the code for one of the source's lines begins. */
  #entriesOf(sourceLines: readonly number[]): number[] {
    const begins = (line: number, index: number) =>
      sourceLines.includes(line) && this.#links[index - 1]?.source.line !== line;
    return this.#links
      .filter(({ source }, index) => begins(source.line, index))
      .map(({ line }) => line);
  }

  #fault(fault: Diagnostic): Diagnostic {
    const linked = <Place extends Range>(places: Place[]) =>
      places.flatMap((place) => {
        const source = this.#sourceOf(place);
        return source ? [{ ...place, ...source }] : [];
      });
    return {
      ...fault,
      ...(this.#sourceOf(fault) ?? this.#fallback),
      message: `${fault.message} (line ${fault.line} of your assembly)`,
      notes: linked(fault.notes),
      trace: linked(fault.trace),
    };
  }
}
