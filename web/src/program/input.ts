const wordsOf = (text: string) => text.split(/[\s,]+/).filter(Boolean);

/** The integers that `read()` will take: those before the first word that is not one. */
export function parseInput(text: string): { values: number[]; invalid: string | null } {
  const values: number[] = [];
  for (const word of wordsOf(text)) {
    const value = Number(word);
    if (!/^[-+]?\d+$/.test(word) || value !== (value | 0)) return { values, invalid: word };
    values.push(value | 0);
  }
  return { values, invalid: null };
}

/** Adds integers after those that `read()` can take, and so before a word that is not one. */
export function withInput(text: string, more: string): string {
  const { values, invalid } = parseInput(text);
  if (invalid === null) return `${text} ${more}`.trim();
  return wordsOf(text).toSpliced(values.length, 0, more).join(" ");
}
