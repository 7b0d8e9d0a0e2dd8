import { createToolchain, type RunOptions, type RunResult } from "fool-toolchain";
import "fool-toolchain/playground";

declare global {
  interface Window {
    runInPage(source: string): Promise<RunResult>;
    runInWorker(source: string, options?: RunOptions): Promise<RunResult>;
  }
}

window.runInPage = async (source) => (await createToolchain()).runAsync(source);

window.runInWorker = (source, options) => {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  return new Promise<RunResult>((resolve, reject) => {
    worker.onmessage = ({ data }) => (data instanceof Error ? reject(data) : resolve(data));
    worker.onerror = () => reject(new Error("the worker did not load"));
    worker.postMessage({ source, options });
  }).finally(() => worker.terminate());
};
