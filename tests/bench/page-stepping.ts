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
const rounds = 5;
const objects = 200;

/** Builds a list, and then calls `visit` on one node after another. */
const program = (visit: string) => `class Node {
  int value; Node next;
  Node(Node rest) { next = rest; } Node rest() { return next; }
  Node visit() { ${visit} return next; }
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

const scenes = {
  "Changing a field of each node": program("value = value + 1;"),
  "Freeing each node and making a new one": program("next = next.rest(); next = new Node(next);"),
};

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

async function measure(page: Page, address: string, source: string) {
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
  const cpuMilliseconds = (1000 * ((await cpuSeconds()) - cpuBefore)) / steps;
  return { frameRate: frames / seconds, stepRate: steps / seconds, cpuMilliseconds };
}

function medianAndRange(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b).map((value) => value.toFixed(1));
  return `${sorted[Math.floor(sorted.length / 2)]} (${sorted[0]} to ${sorted.at(-1)})`;
}

const server = await preview({ root: fileURLToPath(new URL("../../web", import.meta.url)) });
const browser = await chromium.launch(chromiumLaunchOptions);
try {
  console.log(`${objects} objects, ${steps} steps; the median and range of ${rounds} rounds.`);
  for (const [name, source] of Object.entries(scenes)) {
    const results: Awaited<ReturnType<typeof measure>>[] = [];
    for (let round = 0; round < rounds; round++) {
      const viewport = { width: 1440, height: 900 };
      const page = await browser.newPage({ viewport, serviceWorkers: "block" });
      results.push(await measure(page, `${server.resolvedUrls?.local[0]}`, source));
      await page.close();
    }
    const of = (key: keyof (typeof results)[number]) =>
      medianAndRange(results.map((result) => result[key]));
    console.log(`${name}:`);
    console.log(`  ${of("frameRate")} frames a second, of at most 60`);
    console.log(`  ${of("stepRate")} steps drawn a second`);
    console.log(`  ${of("cpuMilliseconds")} ms of main-thread CPU time a step, of a frame's 16.7`);
  }
} finally {
  await browser.close();
  await server.close();
}
