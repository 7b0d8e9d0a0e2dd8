/** Checks on what callers pass, who may have no type checker. Errors name the argument. */

export const minWord = -(2 ** 31);
export const maxWord = 2 ** 31 - 1;

export function shown(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}

/** Unlike `instanceof`, this also knows bytes from another frame or VM context. */
export function isBytes(value: unknown): value is Uint8Array | ArrayBuffer {
  return /^\[object (Uint8Array|ArrayBuffer)]$/.test(Object.prototype.toString.call(value));
}

export function toBytes(value: Uint8Array | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(value) ? value : new Uint8Array(value);
}

/** Refuses other keys, since a misspelt `maxSteps` would otherwise run for ever. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new TypeError(`${name} must be an object, not ${shown(value)}`);
  }
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(`unknown key ${shown(unknown)} in ${name}; use ${known.join(", ")}`);
  }
}

export function checkType<T>(name: string, value: T, type: "boolean" | "string" | "function"): T {
  if (typeof value !== type) {
    throw new TypeError(`${name} must be a ${type}, not ${shown(value)}`);
  }
  return value;
}

export function integer(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) {
    return value;
  }
  const Kind = typeof value === "number" ? RangeError : TypeError;
  throw new Kind(`${name} must be an integer from ${min} to ${max}, not ${shown(value)}`);
}

export function words(name: string, values: unknown): Int32Array {
  if (!Array.isArray(values) && !(values instanceof Int32Array)) {
    throw new TypeError(`${name} must be an array of integers, not ${shown(values)}`);
  }
  return Int32Array.from(values, (value, i) => integer(`${name}[${i}]`, value, minWord, maxWord));
}

/** The position of `value` among `choices`. */
export function choice(name: string, value: unknown, choices: readonly string[]): number {
  const index = choices.indexOf(value as string);
  if (index >= 0) return index;
  const Kind = typeof value === "string" ? RangeError : TypeError;
  throw new Kind(`${name} must be one of ${choices.join(", ")}, not ${shown(value)}`);
}
