import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { sharedBuildOptions } from "./build/shared.js";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const icon = readFileSync(path("src/app/icon.svg"), "base64");

/** The file travels alone, so it carries the notices that scripts/build-module has just written. */
function notices(): string {
  const file = path("../dist/THIRD-PARTY-NOTICES.txt");
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  return `<pre hidden>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`;
}

/** Builds the page as one file, dist/playground.html, which a report on disk can link to. */
export default defineConfig({
  root: path("."),
  plugins: [
    viteSingleFile(),
    {
      name: "standalone",
      enforce: "post",
      transformIndexHtml: {
        order: "pre",
        handler: (html) =>
          html
            .replace("page.tsx", "standalone.ts")
            .replace("./src/app/icon.svg", `data:image/svg+xml;base64,${icon}`)
            .replace(/<div class="not-started">.*<\/div>/s, () => notices()),
      },
      generateBundle(_, bundle) {
        const page = bundle["index.html"];
        if (page) page.fileName = "playground.html";
      },
    },
  ],
  worker: {
    // Chromium starts no module worker from file://.
    format: "iife",
    plugins: () => [
      {
        // A worker made from a blob has no address to find files by. It is handed the .wasm.
        name: "no-own-address",
        enforce: "pre",
        transform: (code) => code.replaceAll("import.meta.url", '"file:///"'),
      },
    ],
  },
  build: { ...sharedBuildOptions, outDir: path("../dist"), emptyOutDir: false },
});
