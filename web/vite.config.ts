import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { contentSecurityPolicy } from "./build/content-security-policy.js";
import { offline } from "./build/offline.js";
import { sharedBuildOptions } from "./build/shared.js";

/** Builds the static page into web/dist. */
export default defineConfig({
  base: "./",
  plugins: [
    contentSecurityPolicy(),
    offline(fileURLToPath(new URL("src/service-worker.ts", import.meta.url))),
  ],
  worker: { format: "es" },
  build: { ...sharedBuildOptions, assetsInlineLimit: 0 },
});
