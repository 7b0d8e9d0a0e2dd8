/**
 * Playwright drives only its own builds of Firefox and WebKit. For the system's, Puppeteer needs no
 * driver program, which Debian lacks for Firefox, and Selenium speaks to WebKitGTK's.
 */

import { execFileSync } from "node:child_process";
import puppeteer from "puppeteer-core";
import { Builder } from "selenium-webdriver";
import { DriverService } from "selenium-webdriver/remote";

export const patienceMilliseconds = 180_000;
const size = { width: 1280, height: 900 };

export interface Browser {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  clickAt(x: number, y: number): Promise<void>;
  type(text: string): Promise<void>;
  close(): Promise<void>;
}

const pathOf = (command: string) =>
  execFileSync("sh", ["-c", `command -v ${command}`], { encoding: "utf8" }).trim();

export async function startFirefox(): Promise<Browser> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: pathOf("firefox-esr"),
    defaultViewport: size,
    timeout: patienceMilliseconds,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url, { timeout: patienceMilliseconds }),
    evaluate: (expression) => page.evaluate(expression),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    close: () => browser.close(),
  };
}

/** It has no headless mode, so it needs a display, such as that of `xvfb-run`. */
export async function startWebKit(): Promise<Browser> {
  const service = new DriverService.Builder(pathOf("WebKitWebDriver")).setLoopback(true).build();
  const driver = await new Builder()
    .usingServer(await service.start(patienceMilliseconds))
    .withCapabilities({ browserName: "MiniBrowser" })
    .build();
  await driver.manage().window().setRect(size);
  return {
    goto: (url) => driver.get(url),
    evaluate: (expression) => driver.executeScript(`return ${expression}`),
    clickAt: (x, y) => driver.actions().move({ x, y, duration: 0 }).click().perform(),
    type: (text) => driver.actions().sendKeys(text).perform(),
    close: () => driver.quit().finally(() => service.kill()),
  };
}
