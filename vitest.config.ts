import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts", "web/**/*.test.ts"],
    setupFiles: ["tests/support/between-tests.ts"],
    // The built module is loaded by Node itself, as users load it.
    server: { deps: { external: [/\/dist\//] } },
    // Limits for hangs only: speed is measured by the benchmarks.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
