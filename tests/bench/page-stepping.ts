/**
 * Steps the built page once in every animation frame with 200 objects in the picture.
 * Usage: npx tsx tests/bench/page-stepping.ts [FOLDER]
 * FOLDER holds another build of the page to compare with. The two builds take turns.
 */

import { resolve } from "node:path";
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

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

function medianAndRange(values: number[], digits = 1): string {
  const [middle, low, high] = [median(values), Math.min(...values), Math.max(...values)];
  return `${middle.toFixed(digits)} (${low.toFixed(digits)} to ${high.toFixed(digits)})`;
}

type Result = Awaited<ReturnType<typeof measure>>;

function report(results: Result[]): void {
  const of = (key: keyof Result) => medianAndRange(results.map((result) => result[key]));
  console.log(`  ${of("frameRate")} frames a second, of at most 60`);
  console.log(`  ${of("stepRate")} steps drawn a second`);
  console.log(`  ${of("cpuMilliseconds")} ms of main-thread CPU time a step, of a frame's 16.7`);
}

const other = process.argv[2];
const folders = [
  fileURLToPath(new URL("../../web/dist", import.meta.url)),
  ...(other ? [other] : []),
];
const servers = await Promise.all(
  folders.map((folder) =>
    preview({ configFile: false, build: { outDir: resolve(folder) }, preview: { port: 0 } }),
  ),
);
const browser = await chromium.launch(chromiumLaunchOptions);
try {
  console.log(`${objects} objects, ${steps} steps; the median and range of ${rounds} rounds.`);
  for (const [name, source] of Object.entries(scenes)) {
    const results = servers.map((): Result[] => []);
    for (let round = 0; round < rounds; round++) {
      for (const [index, server] of servers.entries()) {
        const viewport = { width: 1440, height: 900 };
        const page = await browser.newPage({ viewport, serviceWorkers: "block" });
        results[index]?.push(await measure(page, `${server.resolvedUrls?.local[0]}`, source));
        await page.close();
      }
    }
    const [ours = [], theirs] = results;
    console.log(`${name}:`);
    report(ours);
    if (!theirs) continue;
    const ratios = ours.map(
      (result, round) => result.cpuMilliseconds / (theirs[round]?.cpuMilliseconds ?? NaN),
    );
    console.log(`  ${medianAndRange(ratios, 2)} of the CPU time of ${other}, which gives:`);
    report(theirs);
  }
} finally {
  await browser.close();
  for (const server of servers) await server.close();
}
