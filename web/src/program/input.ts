/** The integers that `read()` will take: those before the first word that is not one. */
export function parseInput(text: string): { values: number[]; invalid: string | null } {
  const values: number[] = [];
  for (const word of text.split(/[\s,]+/).filter(Boolean)) {
    const value = Number(word);
    if (!/^[-+]?\d+$/.test(word) || value !== (value | 0)) return { values, invalid: word };
    values.push(value | 0);
  }
  return { values, invalid: null };
}
