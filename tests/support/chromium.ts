import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** Ubuntu's `chromium-browser` is a stub, which cannot start without snapd. */
const starts = (path: string) => spawnSync(path, ["--version"], { stdio: "ignore" }).status === 0;

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .concat(chromium.executablePath())
    .find(starts);
  if (!found) throw new Error("No Chromium here starts: install one, or set CHROMIUM to it");
  return found;
}

/** Prefers the system's browser, so that Playwright needs to download none. */
export const chromiumLaunchOptions = {
  executablePath: process.env.CHROMIUM ?? findChromium(),
  args: ["--disable-gpu", "--disable-quic"],
};
