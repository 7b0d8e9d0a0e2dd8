/** Heights in pixels. Boxes and arrows are computed from these, never measured. */
export const headerHeight = 25;
export const wordHeight = 21;
export const cellHeight = 32;

/** Where the words that a snapshot left out belong: at the first gap in the addresses. */
export function gapIndex(words: readonly { address: number }[]): number {
  const gap = words.findIndex(
    (word, index) => Math.abs(word.address - (words[index - 1] ?? word).address) > 1,
  );
  return gap < 0 ? words.length : gap;
}
