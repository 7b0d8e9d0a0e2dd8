import type { Toolchain, ToolchainOptions } from "./toolchain-types.js";

export type * from "./debug-types.js";
export type * from "./program-types.js";
export type * from "./toolchain-types.js";

export declare function createToolchain(options?: ToolchainOptions): Promise<Toolchain>;
