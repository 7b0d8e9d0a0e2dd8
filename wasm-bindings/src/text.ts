import type { Text } from "./fool.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A lone surrogate becomes U+FFFD, which takes one column as it did. */
export const encode = (text: string): Uint8Array => encoder.encode(text);

export const decode = (text: Text): string => decoder.decode(text);

export const parse = <T>(json: Text): T => JSON.parse(decode(json));
