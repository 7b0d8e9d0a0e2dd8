import { createToolchain } from "fool-toolchain";

self.onmessage = ({ data }) =>
  createToolchain()
    .then((fool) => fool.runAsync(data.source, data.options))
    .then(
      (result) => self.postMessage(result),
      (error) => self.postMessage(error),
    );
