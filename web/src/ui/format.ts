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

/** A message of the toolchain, with a capital and a full stop. */
export const sentence = (message: string) =>
  message.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/([^.?!])$/, "$1.");
