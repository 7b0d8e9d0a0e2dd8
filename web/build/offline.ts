import { createHash } from "node:crypto";
import type { Plugin } from "vite";

const fileName = "service-worker.js";

/** Builds the service worker, and gives it the list of files to keep. */
export function offline(entry: string): Plugin {
  return {
    name: "offline",
    apply: "build",
    enforce: "post",
    buildStart() {
      this.emitFile({ type: "chunk", id: entry, fileName });
    },
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const worker = bundle[fileName];
        if (worker?.type !== "chunk") return this.error(`${fileName} was not built`);
        const files = Object.values(bundle)
          .filter((file) => file !== worker)
          .map((file) => ({
            url: file.fileName,
            revision: createHash("sha256")
              .update(file.type === "chunk" ? file.code : file.source)
              .digest("hex")
              .slice(0, 12),
          }));
        worker.code = worker.code.replace("PRECACHED_FILES", JSON.stringify(files));
      },
    },
  };
}
