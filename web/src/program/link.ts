/** Programs held wholly in a URL fragment. docs/page.md describes the format. */

import { maxSourceBytes } from "./program.js";
import { readScene, type Scene, settingsOf } from "./scene.js";

/** Only a pair needs version 2. A page of version 1 would run our code instead of the assembly. */
const newestVersion = 2;

const fieldName = (setting: string) => (setting === "language" ? "lang" : setting);

/** Its message is for the user. */
export class LinkError extends Error {}

/** These fields may end in any character. After another, punctuation comes from a sentence. */
const textFields = ["code", "asm", "title"];
const trailingPunctuation = /(?:[^\w%-]|%[\dA-F]{2}){1,20}$/i;

/** Values stay encoded. URLSearchParams will not do: it would turn a program's `+` into a space. */
export function linkFields(fragment: string): Map<string, string> {
  const fields = new Map<string, string>();
  const all = fragment.replace(/^#/, "").split("&");
  for (const [index, field] of all.entries()) {
    const [name = "", ...parts] = field.split("=");
    const value = parts.join("=");
    const endsLink = index === all.length - 1 && !textFields.includes(name);
    fields.set(name, endsLink ? value.replace(trailingPunctuation, "") : value);
  }
  return fields;
}

const damaged = () =>
  new LinkError(
    "This link is damaged. A part of it may be missing, so check that you copied all of it.",
  );

/** Gives a function that decodes one setting. */
export function linkSettings(fragment: string): (name: string) => string | null {
  const fields = linkFields(fragment);
  return (name) => {
    const value = fields.get(fieldName(name));
    try {
      return value === undefined ? null : decodeURIComponent(value);
    } catch {
      throw damaged();
    }
  };
}

/** Null if the fragment holds no program. */
export async function readLink(fragment: string): Promise<Scene | null> {
  const fields = linkFields(fragment);
  if (!["v", "z", "code"].some((name) => fields.has(name))) return null;
  if (Number(fields.get("v")) > newestVersion) {
    throw new LinkError("This link was made by a newer version of the playground.");
  }
  const field = linkSettings(fragment);
  try {
    const source = field("code") ?? (await inflate(field("z") ?? ""));
    const assembly = fields.has("az") ? await inflate(field("az") ?? "") : field("asm");
    return readScene({ source, assembly }, field);
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

export async function writeLink(scene: Scene): Promise<string> {
  const { source, assembly } = scene.program;
  const fields = Object.entries({
    v: assembly === null ? "1" : "2",
    ...settingsOf(scene),
    ...(assembly !== null && { az: await deflate(assembly) }),
    // Last, so that its checksum fails whenever the link is cut short.
    z: await deflate(source),
  });
  const encode = (value: string) => encodeURIComponent(new TextDecoder().decode(utf8(value)));
  return `#${fields.map(([name, value]) => `${fieldName(name)}=${encode(value)}`).join("&")}`;
}

/** Mends half a surrogate pair, as in a title cut short, on which encodeURIComponent would throw. */
const utf8 = (text: string) => new TextEncoder().encode(text);

async function deflate(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function inflate(base64url: string): Promise<string> {
  const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length > maxSourceBytes) {
      await reader.cancel();
      throw new LinkError("The program in this link is too large. The limit is 16 MB.");
    }
  }
  return text;
}
