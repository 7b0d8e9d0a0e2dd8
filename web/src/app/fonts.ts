import mono from "@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2?url";
import sans from "@fontsource-variable/geist/files/geist-latin-wght-normal.woff2?url";

/** Until this is called the system's fonts serve, as they always do in the element. */
export function addFonts(): void {
  const add = (family: string, url: string, descriptors?: FontFaceDescriptors) =>
    document.fonts.add(new FontFace(family, `url("${url}")`, { display: "swap", ...descriptors }));
  add("Geist", sans, { weight: "100 900" });
  add("JetBrains Mono", mono);
  // Geist's square brackets touch, which makes `int[]` look like a missing character.
  add("Brackets", mono, { weight: "100 900", unicodeRange: "U+5B, U+5D" });
}
