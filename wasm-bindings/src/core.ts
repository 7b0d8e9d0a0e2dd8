/** The WebAssembly instance, and the only place that holds its embind handles. */

import createBindings, {
  type Bindings,
  type CompileSettings,
  type Handle,
  type ProgramHandle,
} from "./fool.js";

function instantiate(module: WebAssembly.Module): Promise<Bindings> {
  return new Promise((resolve, reject) => {
    createBindings({
      // Otherwise the glue builds a URL, which throws where a bundler has left no import.meta.url.
      locateFile: (name) => name,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(instance, module))
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

export class Core {
  readonly #module: WebAssembly.Module;
  #bindings: Bindings;

  private constructor(module: WebAssembly.Module, bindings: Bindings) {
    this.#module = module;
    this.#bindings = bindings;
  }

  static async create(module: WebAssembly.Module): Promise<Core> {
    return new Core(module, await instantiate(module));
  }

  call<T>(action: (bindings: Bindings) => T): T {
    return this.#guard(this.#bindings, action);
  }

  compile(source: Uint8Array, settings: CompileSettings): Owned<ProgramHandle> {
    const bindings = this.#bindings;
    const guard: Guard = (action) => this.#guard(bindings, action);
    return new Owned(guard, () => new bindings.Program(source, settings));
  }

  /**
   * The core throws only when the host runs out of memory or stack. It has no global state, so the
   * instance's other objects stay sound; but what the broken call had allocated is lost, so later
   * work moves to a new instance.
   */
  #guard<T>(bindings: Bindings, action: (bindings: Bindings) => T): T {
    const stack = bindings.stackSave();
    try {
      return action(bindings);
    } catch (error) {
      bindings.stackRestore(stack);
      instantiate(this.#module).then(
        (fresh) => {
          this.#bindings = fresh;
        },
        () => {}, // With no room for another, the old one is the best there is.
      );
      throw error;
    }
  }
}

type Guard = <T>(action: (bindings: Bindings) => T) => T;

/** A C++ object. It lives until `dispose`, or until a call on it breaks off. */
export class Owned<H extends Handle> {
  readonly #guard: Guard;
  #handle: H | undefined;
  #end = "has been disposed";

  constructor(guard: Guard, create: (bindings: Bindings) => H) {
    this.#guard = guard;
    this.#handle = guard(create);
  }

  call<T>(action: (handle: H, bindings: Bindings) => T): T {
    const handle = this.#handle;
    if (!handle) throw new Error(`this session ${this.#end}`);
    try {
      return this.#guard((bindings) => action(handle, bindings));
    } catch (error) {
      // It may be half changed, so not even its destructor is safe.
      this.#handle = undefined;
      this.#end = `was ended by an error: ${error}`;
      throw error;
    }
  }

  /** Makes another object from this one, in the same instance. */
  derive<Derived extends Handle>(create: (handle: H, bindings: Bindings) => Derived) {
    return new Owned(this.#guard, () => this.call(create));
  }

  /** Gives what `action` makes of the object, and then disposes of it. */
  consume<T>(action: (owned: this) => T): T {
    try {
      return action(this);
    } finally {
      this.dispose();
    }
  }

  dispose(): void {
    this.#handle?.delete();
    this.#handle = undefined;
  }
}

/** Where `using` is not built in, compilers that provide it look for this symbol. */
export const disposeKey: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** Frees the sessions and programs that callers drop without disposing of them. */
export const dropped = new FinalizationRegistry<Owned<Handle>>((owned) => owned.dispose());
