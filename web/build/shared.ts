import type { BuildOptions } from "vite";

/** What the builds of the page and of the element have in common. */
export const sharedBuildOptions: BuildOptions = {
  // The first versions with CSS nesting, :has() and light-dark().
  target: ["chrome123", "firefox121", "safari17.5"],
  modulePreload: false,
  reportCompressedSize: false,
  chunkSizeWarningLimit: 700,
};
