/** What Emscripten makes of cli/host/node/host.cpp. */

export default function createCommand(hooks: {
  ask(name: string, ...args: unknown[]): { value?: unknown; failure?: string };
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<{ runCommandLine(args: string[]): number }>;
