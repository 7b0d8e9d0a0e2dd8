export interface StripScale {
  /** The place of an address along the strip, from 0 to 1. */
  at(address: number): number;
  /** False if the unused middle is drawn shorter than it is. */
  toScale: boolean;
}

/** Up to this many words, memory is drawn to scale. */
const smallMemory = 200;
/** The most of the unused middle that the heap or the stack may borrow. */
const maxLoan = 0.4;
/** At this many words, either borrows half of that. */
const halfwayWords = 40;

/** In a large memory the used ends would be too thin to see, so they borrow room from the middle. */
export function stripScale(memory: number, hp: number, sp: number): StripScale {
  const clamp = (value: number, min: number) => Math.max(min, Math.min(memory, value));
  // Foreign code may put anything in the registers.
  const heapWords = clamp(hp, 0);
  const stackWords = memory - clamp(sp, heapWords);
  const toScale = memory <= smallMemory;
  const spare = toScale ? 0 : 1 - (heapWords + stackWords) / memory;
  const wordWidth = (words: number) => 1 / memory + (spare * maxLoan) / (words + halfwayWords);
  const at = (address: number) =>
    address <= heapWords
      ? clamp(address, 0) * wordWidth(heapWords)
      : 1 - Math.min(memory - clamp(address, 0), stackWords) * wordWidth(stackWords);
  return { at, toScale };
}

/** The words from `start` up to `end`, which are drawn alike. */
export interface Stretch {
  look: string;
  start: number;
  end: number;
}

/** Joins a stretch of under `minWords` to those around it that look the same. */
export function joinThin(ascending: readonly Stretch[], minWords: number): Stretch[] {
  const joined: Stretch[] = [];
  for (const stretch of ascending) {
    const last = joined.at(-1);
    const continues = last?.look === stretch.look && last.end === stretch.start;
    if (continues && Math.min(last.end - last.start, stretch.end - stretch.start) < minWords)
      last.end = stretch.end;
    else joined.push({ ...stretch });
  }
  return joined;
}
