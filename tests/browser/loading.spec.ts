import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, Playground, PlaygroundPage, test } from "./playground.js";

const built = (path: string) => new URL(`../../${path}`, import.meta.url).href;

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the page loads although its server stalls or fails", async ({ page, baseURL }) => {
    let misbehave: ((response: ServerResponse) => void) | null = null;
    const server = createServer(async (request, response) => {
      if (misbehave) return misbehave(response);
      const file = await fetch(new URL(`.${request.url}`, baseURL));
      response.writeHead(file.status, { "Content-Type": `${file.headers.get("Content-Type")}` });
      response.end(Buffer.from(await file.arrayBuffer()));
    });
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    try {
      await page.goto(
        `http://127.0.0.1:${(server.address() as AddressInfo).port}/#code=print(42);`,
      );
      await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
      const playground = new Playground(page);
      for (misbehave of [
        (response: ServerResponse) => response.writeHead(503).end("Unavailable"),
        (response: ServerResponse) => response.writeHead(200).write("<!doctype"),
        () => {},
      ]) {
        await page.reload();
        await playground.button("Run").click();
        await playground.expectOutput(42);
      }
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
});

test("opened from a file, the page says what to do", async ({ page }) => {
  await page.goto(built("web/dist/index.html"));
  await expect(page.getByText("file://")).toBeVisible({ timeout: 5000 });
});

test("the page in one file runs from the disk, links and all", async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${built("dist/playground.html")}#code=print(6*7);&title=Mine`);
  const playground = new PlaygroundPage(page);
  await playground.button("Run").click();
  await playground.expectOutput(42);
  await expect(page.getByRole("banner")).toContainText("Mine");
  await playground.openExample("A sorted list");
  await page.goBack();
  await expect(playground.editor).toHaveText("print(6*7);");
  expect(requests.filter((url) => !/^(data|blob):|playground\.html/.test(url))).toEqual([]);
});

test("an element names a file that is missing, and can be told where they are", async ({
  app: { page },
}) => {
  const element = page.locator("fool-playground");
  const lookIn = (folder: string) =>
    element.evaluate((host, files) => host.setAttribute("files", files), folder);
  await page.route("**/moved/*", async (route) => {
    const url = route.request().url().replace("/moved/", "/dist/");
    const absent = url.includes("/half/") && url.endsWith(".wasm");
    await route.fulfill(
      absent
        ? { status: 404 }
        : { response: await route.fetch({ url: url.replace("/half/", "/") }) },
    );
  });
  await page.goto("/docs/handout.html");
  await page.evaluate(() => {
    document.body.innerHTML =
      '<fool-playground source="print(5);" files="/nowhere"></fool-playground>';
  });
  await expect(element.getByRole("alert")).toContainText(
    /\/nowhere\/playground-worker.js could not be loaded.*files attribute/,
  );
  await lookIn("/half/moved/");
  await expect(element.getByRole("alert")).toContainText(
    /\/half\/moved\/fool.wasm could not be loaded.*404/,
  );
  await lookIn("../moved");
  const playground = new Playground(element);
  await playground.button("Run").click();
  await playground.expectOutput(5);
});
