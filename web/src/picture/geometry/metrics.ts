/** Heights in pixels. Arrows are computed from these, never measured, and the styles follow them. */
export const headerHeight = 25;
export const wordHeight = 21;
export const cellHeight = 32;

export const metricStyles = {
  "--header-height": `${headerHeight}px`,
  "--word-height": `${wordHeight}px`,
  "--cell-height": `${cellHeight}px`,
};

/** Where the words that a snapshot left out belong: at the first gap in the addresses. */
export function gapIndex(words: readonly { address: number }[]): number {
  const gap = words.findIndex(
    (word, index) => Math.abs(word.address - (words[index - 1] ?? word).address) > 1,
  );
  return gap < 0 ? words.length : gap;
}
