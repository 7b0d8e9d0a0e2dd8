import { type ProxyMarked, type Remote, wrap } from "comlink";
import type { Service } from "./service.js";

/** Every request is short, so a worker that is silent for this long is dead. */
const patienceMilliseconds = 60_000;

/** Where the worker and the toolchain are, which differs between the page and the element. */
export interface Runtime {
  spawnWorker(): Worker;
  wasmUrl: string;
}

interface Connection {
  worker: Worker;
  service: Promise<Remote<Service>>;
  /** Settles the requests in flight. */
  abandon: Set<() => void>;
}

/** The page's end of the worker. It starts one when needed, and a new one after a crash. */
export class WorkerClient {
  readonly #runtime: Runtime;
  readonly #onCrash: (cause: string) => void;
  #connection: Connection | null = null;
  #closed = false;

  constructor(runtime: Runtime, onCrash: (cause: string) => void) {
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
        this.#fail(connection, event.message || "it could not be loaded");
      });
      this.#connection = connection;
    } catch (error) {
      this.#onCrash(describe(error));
    }
    return this.#connection;
  }

  #fail(connection: Connection, cause: unknown): void {
    if (connection !== this.#connection) return;
    this.#disconnect();
    this.#onCrash(describe(cause));
  }
}

const describe = (cause: unknown) => (cause instanceof Error ? cause.message : String(cause));
