/**
 * Steps the built page once in every animation frame with 200 objects in the picture.
 * Usage: npx tsx tests/bench/page-stepping.ts
 */

import { fileURLToPath } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { preview } from "vite";
import { chromiumLaunchOptions } from "../support/chromium.js";

const warmUpSteps = 60;
const steps = 300;
const objects = 200;

const source = `class Node {
  int value; Node next;
  Node(Node rest) { next = rest; }
  Node visit() { value = value + 1; return next; }
}
int main() {
  Node head = null;
  int i = 0;
  while (i < ${objects}) { head = new Node(head); i = i + 1; }
  Node at = head;
  while (at != null) at = at.visit();
  return 0;
}`;
const lineAfterBuilding = "10";

/** Runs in the page. Each step waits for the one before it to reach the screen. */
async function stepEveryFrame(button: HTMLElement, steps: number) {
  const counter = document.querySelector<HTMLInputElement>('[aria-label="Current step"]');
  const start = performance.now();
  let frames = 0;
  for (let step = 0; step < steps; step++) {
    const before = counter?.value;
    button.click();
    for (; counter?.value === before; frames++) await new Promise(requestAnimationFrame);
  }
  return { frames, seconds: (performance.now() - start) / 1000 };
}

async function measure(page: Page, address: string): Promise<void> {
  await page.goto(`${address}#code=${encodeURIComponent(source)}`);
  await page.locator(".cm-lineNumbers").getByText(lineAfterBuilding).click();
  await page.getByRole("button", { name: "Run" }).click();
  await page
    .locator(".object")
    .nth(objects - 1)
    .waitFor();

  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const cpuSeconds = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN;
  };
  const button = page.getByRole("button", { name: "Step", exact: true });
  await button.evaluate(stepEveryFrame, warmUpSteps);
  const cpuBefore = await cpuSeconds();
  const { frames, seconds } = await button.evaluate(stepEveryFrame, steps);
  const cpu = (1000 * ((await cpuSeconds()) - cpuBefore)) / steps;
  console.log(`Stepping the page with ${objects} objects, ${steps} steps:`);
  console.log(`  ${(frames / seconds).toFixed(1)} frames a second, of at most 60`);
  console.log(`  ${(steps / seconds).toFixed(1)} steps drawn a second`);
  console.log(`  ${cpu.toFixed(1)} ms of main-thread CPU time a step, of the 16.7 in a frame`);
}

const server = await preview({ root: fileURLToPath(new URL("../../web", import.meta.url)) });
const browser = await chromium.launch(chromiumLaunchOptions);
try {
  const viewport = { width: 1440, height: 900 };
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  await measure(page, `${server.resolvedUrls?.local[0]}`);
} finally {
  await browser.close();
  await server.close();
}
