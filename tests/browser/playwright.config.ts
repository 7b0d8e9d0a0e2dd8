import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "../support/chromium.js";

const port = Number(process.env.FOOL_TEST_PORT ?? 4179);
const origin = `http://127.0.0.1:${port}`;

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "dot",
  workers: 1,
  // Limits for hangs only.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    // The whole checkout is served, so the page lies under a sub-path, beside the handout.
    baseURL: `${origin}/web/dist/`,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
    launchOptions: chromiumLaunchOptions,
  },
  webServer: {
    command: `npx vite preview --outDir . --host 127.0.0.1 --port ${port} --strictPort --logLevel error`,
    cwd: "../..",
    url: `${origin}/web/dist/`,
  },
});
