/** A short run through the built page and the element in Firefox and WebKitGTK. See .ci/run. */

import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { preview } from "vite";
import { type Browser, patienceMilliseconds, startFirefox, startWebKit } from "./browsers.js";

/** What a user does in the page, or in the first element of a handout. Each waits for its target. */
function userOf(browser: Browser) {
  const root = `(document.querySelector("fool-playground")?.shadowRoot ?? document)`;

  async function until<Value>(selector: string, read: string, wanted: (value: Value) => boolean) {
    const expression = `(it => it && (${read}))(${root}.querySelector(${JSON.stringify(selector)}))`;
    const deadline = Date.now() + patienceMilliseconds;
    for (;;) {
      const value = (await browser.evaluate(expression)) as Value | null;
      if (value !== null && wanted(value)) return value;
      if (Date.now() > deadline)
        throw new Error(`Waited in vain for ${selector}, which has: ${value}`);
      await setTimeout(100);
    }
  }

  return {
    async visit(url: string) {
      await browser.goto("about:blank");
      await browser.goto(url);
    },
    see: (name: string, text: RegExp) =>
      until<string>(name, "it.value ?? it.textContent", (value) => text.test(value)),
    async click(selector: string) {
      const read = `it.scrollIntoView({ block: "nearest" }), JSON.stringify(it.getBoundingClientRect())`;
      // The target must have come to rest.
      let last = "";
      const box = await until<string>(selector, read, (now) => {
        const resting = now === last;
        last = now;
        return resting;
      });
      const { x, y, width, height } = JSON.parse(box);
      await browser.clickAt(Math.round(x + width / 2), Math.round(y + height / 2));
    },
    type: browser.type,
  };
}

const named = (name: string) => `[aria-label="${name}"]`;
const status = '[role="status"]';

async function tour(user: ReturnType<typeof userOf>, origin: string): Promise<void> {
  const page = `${origin}web/dist/`;
  await user.visit(page);
  await user.see(named("Heap"), /@\d+/);
  await user.click(named("Run"));
  await user.see(`${named("Output")} pre`, /^1\n2\n3$/);
  await user.click(named("Step back"));
  await user.see(status, /^Next/);

  await user.click(named("New"));
  await user.see(status, /^Ready/);
  await user.click(named("Program"));
  await user.type("write(read() * 2);");
  await user.see(named("Assembly"), /mult/);
  await user.click(named("Run"));
  await user.see(".input-prompt :focus", /^$/);
  await user.type("21");
  await user.click(named("Continue"));
  await user.see(`${named("Output")} pre`, /^42$/);
  await user.see("header", /Draft saved/);

  await user.click(named("Share"));
  const link = await user.see("dialog input", /&z=/);
  await user.visit(page);
  await user.see(named("Program"), /^write\(read\(\) \* 2\);$/);
  await user.visit(link);
  await user.see(`${named("Output")} pre`, /^42$/);

  await user.visit(`${page}#example=lcmc-pairs/swapped-operands`);
  await user.see(named("Comparison"), /swapped/);

  await user.visit(`${origin}docs/handout.html`);
  await user.see(named("Current step"), /^50$/);
  await user.click(named("Step"));
  await user.see(named("Current step"), /^(?!50$)/);
  await user.type("r");
  await user.see(named("Current step"), /^0$/);
}

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKitGTK: startWebKit })) {
  test(`the page runs, edits, shares, compares and embeds in ${name}`, async (context) => {
    const server = await preview({
      logLevel: "error",
      build: { outDir: "." },
      preview: { host: "127.0.0.1", port: 0 },
    });
    context.after(() => server.close());
    const browser = await start();
    context.after(() => browser.close());
    await tour(userOf(browser), `${server.resolvedUrls?.local[0]}`);
  });
}
