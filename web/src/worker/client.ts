import { type ProxyMarked, type Remote, wrap } from "comlink";
import type { Service } from "./service.js";

/** Every request is short, so a worker that is silent for this long is dead. */
const patienceMilliseconds = 60_000;

/** Where the worker and the toolchain are, which differs between the page and the element. */
export interface Runtime {
  /** Where the worker's script is, for the message if it is not there. */
  workerUrl: string;
  wasmUrl: string;
  spawnWorker(): Worker;
  /** What to do about a file that is missing. */
  advice: string;
}

class MissingFile extends Error {}

interface Connection {
  worker: Worker;
  service: Promise<Remote<Service>>;
  /** Settles the requests in flight. */
  abandon: Set<() => void>;
}

/** The page's end of the worker. It starts one when needed, and a new one after a crash. */
export class WorkerClient {
  readonly #runtime: Runtime;
  readonly #onCrash: (message: string) => void;
  #connection: Connection | null = null;
  #closed = false;

  constructor(runtime: Runtime, onCrash: (message: string) => void) {
    this.#runtime = runtime;
    this.#onCrash = onCrash;
  }

  /** Gives undefined if the worker was lost before it answered; `onCrash` has then been told. */
  ask<Answer>(request: (service: Remote<Service>) => Promise<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const connection = this.#connect();
      if (!connection) return resolve(undefined);
      const settle = (answer?: Answer) => {
        clearTimeout(watchdog);
        connection.abandon.delete(settle);
        resolve(answer);
      };
      const fail = (cause: unknown) => this.#fail(connection, cause);
      const watchdog = setTimeout(fail, patienceMilliseconds, "it stopped answering");
      connection.abandon.add(settle);
      connection.service.then(request).then(settle, fail);
    });
  }

  /** Ends the worker as if it had crashed. */
  abort(cause: string): void {
    if (this.#connection) this.#fail(this.#connection, cause);
  }

  /** Ends the worker for good: later requests go unanswered. */
  close(): void {
    this.#closed = true;
    this.#disconnect();
  }

  #disconnect(): void {
    this.#connection?.worker.terminate();
    for (const settle of this.#connection?.abandon ?? []) settle();
    this.#connection = null;
  }

  #connect(): Connection | null {
    if (this.#connection || this.#closed) return this.#connection;
    try {
      const worker = this.#runtime.spawnWorker();
      const start = wrap<(wasm: string) => Service & ProxyMarked>(worker);
      const service = start(this.#runtime.wasmUrl);
      const connection: Connection = { worker, service, abandon: new Set() };
      worker.addEventListener("error", (event) => {
        event.preventDefault();
        // A script that cannot be fetched gives a bare event, with no message.
        const { workerUrl } = this.#runtime;
        this.#fail(
          connection,
          event.message || new MissingFile(`${workerUrl} could not be loaded`),
        );
      });
      this.#connection = connection;
    } catch (error) {
      const { workerUrl } = this.#runtime;
      this.#report(new MissingFile(`${workerUrl} could not be loaded: ${describe(error)}`));
    }
    return this.#connection;
  }

  #fail(connection: Connection, cause: unknown): void {
    if (connection !== this.#connection) return;
    this.#disconnect();
    this.#report(cause);
  }

  #report(cause: unknown): void {
    const text = describe(cause);
    const [, url, reason] = /^cannot load the toolchain from (\S+): (.*)/s.exec(text) ?? [];
    const file = url?.replace(/^data:.*/, "The toolchain");
    const missing = file
      ? `${file} could not be loaded: ${reason}`
      : cause instanceof MissingFile && text;
    this.#onCrash(
      missing
        ? `${missing}. ${this.#runtime.advice}`
        : `The machine crashed (${text}). Your source is safe: press Run to start again.`,
    );
  }
}

const describe = (cause: unknown) => (cause instanceof Error ? cause.message : String(cause));
