import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import type * as Fool from "fool-toolchain";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { root, type Timing } from "./measure.js";

/** Opens a folder in a fresh browser. `served` gathers the files that it asks for. */
export async function withFolder<T>(
  folder: string,
  use: (page: Page, served: Set<string>) => Promise<T>,
): Promise<T> {
  const browser = await chromium.launch(chromiumLaunchOptions);
  try {
    const context = await browser.newContext({ serviceWorkers: "block" });
    const served = new Set<string>();
    await context.route("**/*", (route) => {
      const { pathname } = new URL(route.request().url());
      const path = join(root, folder, pathname === "/" ? "index.html" : pathname);
      if (!existsSync(path)) return route.fulfill({ contentType: "text/html", body: "" });
      served.add(path);
      return route.fulfill({ path });
    });
    const page = await context.newPage();
    await page.goto("http://localhost/");
    return await use(page, served);
  } finally {
    await browser.close();
  }
}

export function timeInChromium(fileName: string): Promise<Timing> {
  return withFolder("dist", async (page) => {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Performance.enable");
    const processSeconds = async () => {
      const { metrics } = await devTools.send("Performance.getMetrics");
      return metrics.find(({ name }) => name === "ProcessTime")?.value ?? NaN;
    };

    const start = await processSeconds();
    const printed = await page.evaluate(
      async ({ module, source, fileName }) => {
        const { createToolchain }: typeof Fool = await import(module);
        return (await createToolchain()).run(source, { fileName }).output;
      },
      { module: "/index.js", source: readFileSync(fileName, "utf8"), fileName },
    );
    return { seconds: (await processSeconds()) - start, output: printed.join("\n") };
  });
}
