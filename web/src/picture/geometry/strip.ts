export interface StripScale {
  /** The place of an address along the strip, from 0 to 1. */
  at(address: number): number;
  /** False if the unused middle is drawn shorter than it is. */
  toScale: boolean;
}

/** Up to this many words, the whole memory is drawn to scale. */
const smallMemory = 400;
/** The most that the heap or the stack is magnified to. */
const maxShare = 0.4;
/** At this many words, either has half of that share. */
const halfwayWords = 40;

/** In a large memory, the used ends would be too thin to see, so they are magnified. */
export function stripScale(memory: number, hp: number, sp: number): StripScale {
  const clamp = (value: number, max: number) => Math.max(0, Math.min(max, value));
  // Foreign code may put anything in the registers.
  const heapEnd = clamp(hp, memory);
  const stackStart = Math.max(heapEnd, clamp(sp, memory));
  const share = (words: number) => (maxShare * words) / (words + halfwayWords);
  const stackWords = memory - stackStart;
  if (memory <= smallMemory || heapEnd + stackWords >= memory * maxShare) {
    return { at: (address) => clamp(address / memory, 1), toScale: true };
  }
  const heapShare = share(heapEnd);
  const stackShare = share(stackWords);
  const at = (address: number) =>
    address <= heapEnd
      ? heapEnd && (heapShare * clamp(address, heapEnd)) / heapEnd
      : 1 - (stackWords && (stackShare * clamp(memory - address, stackWords)) / stackWords);
  return { at, toScale: false };
}
