import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { sharedBuildOptions } from "./build/shared.js";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

// Names without hashes, so that the .wasm is the very file that the module uses.
const assetFileNames = "[name][extname]";

/** Builds <fool-playground> into the package. Library mode would inline the .wasm as base64. */
export default defineConfig({
  root: path("."),
  base: "./",
  plugins: [
    {
      name: "types",
      generateBundle() {
        const source = readFileSync(path("src/element/playground.d.ts"));
        this.emitFile({ type: "asset", fileName: "playground.d.ts", source });
      },
    },
  ],
  experimental: {
    // Bundlers find the files by this very form. In a classic script, it must not throw.
    renderBuiltUrl(file) {
      const name = JSON.stringify(`./${file}`);
      return { runtime: `(import.meta.url ? new URL(${name}, import.meta.url).href : ${name})` };
    },
  },
  worker: {
    format: "es",
    rollupOptions: { output: { entryFileNames: "playground-worker.js", assetFileNames } },
  },
  build: {
    ...sharedBuildOptions,
    outDir: path("../dist"),
    emptyOutDir: false,
    rollupOptions: {
      input: path("src/playground.tsx"),
      output: {
        entryFileNames: "playground.js",
        chunkFileNames: "playground-[name].js",
        assetFileNames,
      },
    },
  },
});
