/** Programs held wholly in a URL fragment. docs/page.md describes the format. */

import { maxSourceBytes, type Program, readScene, type Scene } from "./program.js";

const version = "1";

/** Its message is for the user. */
export class LinkError extends Error {}

/** Values stay encoded. URLSearchParams will not do: it would turn a program's `+` into a space. */
export function linkFields(fragment: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const field of fragment.replace(/^#/, "").split("&")) {
    const [name = "", ...value] = field.split("=");
    fields.set(name, value.join("="));
  }
  return fields;
}

/** Null if the fragment holds no program. */
export async function readLink(fragment: string): Promise<Scene | null> {
  const fields = linkFields(fragment);
  if (!["v", "z", "code"].some((name) => fields.has(name))) return null;
  if (Number(fields.get("v")) > Number(version)) {
    throw new LinkError("This link was made by a newer version of the playground.");
  }
  const field = (name: string) => {
    const value = fields.get(name);
    return value === undefined ? null : decodeURIComponent(value);
  };
  try {
    const source = field("code") ?? (await inflate(field("z") ?? ""));
    return readScene(source, (name) => field(name === "language" ? "lang" : name));
  } catch (error) {
    if (error instanceof LinkError) throw error;
    throw new LinkError("This link is damaged: part of it may have been cut off.");
  }
}

export async function writeLink(program: Program, step: number): Promise<string> {
  const fields = {
    v: version,
    lang: program.language,
    memory: program.memory,
    sanitize: program.sanitize === null ? null : program.sanitize ? "on" : "off",
    input: program.input || null,
    step: step || null,
    // Last, so that its checksum fails whenever the link is cut short.
    z: await deflate(program.source),
  };
  const present = Object.entries(fields).filter(([, value]) => value !== null);
  return `#${present.map(([name, value]) => `${name}=${encodeURIComponent(`${value}`)}`).join("&")}`;
}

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
      throw new LinkError("This link holds more than the 16 MB that a program may have.");
    }
  }
  return text;
}
