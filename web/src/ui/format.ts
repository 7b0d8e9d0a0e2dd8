const numbers = new Intl.NumberFormat("en");

export const formatNumber = (value: number) => numbers.format(value);

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function classes(...names: (string | false | null | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}

/** A source line and its instructions share one of a few colours. */
export const lineTint = (line: number) => `tint-${line % 6}`;
