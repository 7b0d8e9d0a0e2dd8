import { readFile } from "node:fs/promises";
import { test as base, expect, type FrameLocator, type Locator, type Page } from "@playwright/test";

export { expect };

/** One playground, as its user finds it: by roles and names. */
export class Playground {
  readonly source: Locator;
  readonly assembly: Locator;
  readonly stack: Locator;
  readonly heap: Locator;
  readonly output: Locator;
  readonly editor: Locator;
  readonly status: Locator;
  readonly stepField: Locator;
  readonly frames: Locator;
  readonly objects: Locator;

  constructor(readonly root: Page | Locator | FrameLocator) {
    const region = (name: string) => root.getByRole("region", { name });
    this.source = region("Source");
    this.assembly = region("Assembly");
    this.stack = region("Stack");
    this.heap = region("Heap");
    this.output = region("Output");
    this.editor = root.getByRole("textbox", { name: "Program" });
    this.status = root.getByRole("status");
    this.stepField = root.getByLabel("Current step");
    this.frames = this.stack.getByRole("listbox").getByRole("group");
    this.objects = this.heap.getByRole("group", { name: "@" });
  }

  button(name: string): Locator {
    return this.root.getByRole("button", { name, exact: true });
  }

  async step(): Promise<number> {
    return Number((await this.stepField.inputValue()).replaceAll(",", ""));
  }

  /** Does something that moves the machine, and waits until it has come to rest elsewhere. */
  async moveBy(action: string | (() => Promise<unknown>)): Promise<void> {
    const before = await this.stepField.inputValue();
    await (typeof action === "string" ? this.button(action).click() : action());
    await expect(this.stepField).not.toHaveValue(before);
    await expect(this.button("Stop")).toBeDisabled();
  }

  async seek(step: number): Promise<void> {
    await this.stepField.fill(`${step}`);
    await this.stepField.press("Enter");
    await expect(this.root.getByRole("slider")).toHaveValue(`${step}`);
  }

  async toggleBreakpoint(line: number): Promise<void> {
    await this.source
      .locator(".cm-lineNumbers")
      .getByText(`${line}`, { exact: true })
      .last()
      .click();
  }

  async runTo(line: number): Promise<void> {
    await this.toggleBreakpoint(line);
    await this.moveBy("Run");
    await expect(this.status).toContainText("Breakpoint");
  }

  async expectOutput(...values: number[]): Promise<void> {
    await expect(this.output.locator("pre")).toHaveText(values.join("\n"));
  }

  /** The word of the innermost frame that has this name. */
  variable(name: string): Locator {
    return this.frames
      .last()
      .getByRole("option")
      .filter({ hasText: new RegExp(`\\b${name}:`) });
  }
}

export class PlaygroundPage extends Playground {
  constructor(readonly page: Page) {
    super(page);
  }

  /** Loads the page afresh, and waits for the compiler's verdict. */
  async visit(fragment = ""): Promise<void> {
    if (this.page.url() !== "about:blank") await this.page.goto("about:blank");
    await this.page.goto(`./${fragment}`);
    await expect(this.status).toContainText(/Next|Finished|Fault|error|Ready/);
  }

  open(source: string, fields = ""): Promise<void> {
    return this.visit(`#code=${encodeURIComponent(source)}${fields}`);
  }

  async drop(files: Record<string, string | Buffer>): Promise<void> {
    const entries = Object.entries(files).map(([name, data]) => ({
      name,
      bytes: [...Buffer.from(data)],
    }));
    await this.page.evaluate((entries) => {
      const dataTransfer = new DataTransfer();
      for (const { name, bytes } of entries) {
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      }
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, entries);
  }

  /** Presses a button, and gives the name and the text of the file that it downloads. */
  async download(button: string): Promise<[string, string]> {
    const started = this.page.waitForEvent("download");
    await this.button(button).click();
    const file = await started;
    return [file.suggestedFilename(), await readFile(await file.path(), "utf8")];
  }

  async openExample(title: string): Promise<void> {
    await this.button("Examples").click();
    await this.page.getByRole("dialog").getByRole("button", { name: title }).first().click();
  }
}

/** Every test also fails on an uncaught error, a policy violation or a request to another host. */
export const test = base.extend<{ app: PlaygroundPage }>({
  app: async ({ page, baseURL }, use) => {
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(`${error.stack}`));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) problems.push(message.text());
    });
    page.context().on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(`${baseURL}`).origin)
        problems.push(request.url());
    });
    await use(new PlaygroundPage(page));
    expect(problems).toEqual([]);
  },
});
