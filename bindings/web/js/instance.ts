/** The one instance of the module, which is replaced whenever it traps. */

import start, { __wbg_reset_state as restart, initSync } from "../generated/surds.js";
import { SurdsError, type Failure } from "./error.js";

/** The module, its bytes, or its address. */
export type Source = WebAssembly.Module | BufferSource | URL;

let restarts = 0;
let rest: WebAssembly.Module | undefined;

/** Whatever was made in an earlier generation is gone with its instance. */
export function generation(): number {
  return restarts;
}

async function fetched(address: URL): Promise<BufferSource> {
  if (address.protocol === "file:") {
    // An import would make bundlers look for Node's modules.
    return new Uint8Array(await process.getBuiltinModule("node:fs/promises").readFile(address));
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address.href}: ${String(response.status)}`);
  return response.arrayBuffer();
}

export async function instantiate(source: Source): Promise<void> {
  await start({ module_or_path: source instanceof URL ? await fetched(source) : source });
}

/** The page loads the module in the two parts of `glue/src/split.rs`. This adds the second. */
export function complete(module: WebAssembly.Module): void {
  if (!rest) link((rest = module));
}

function link(module: WebAssembly.Module): void {
  // Once the first part has started, this only returns its exports.
  const first: object = initSync({ module });
  new WebAssembly.Instance(module, { first: first as WebAssembly.ModuleImports });
}

/** Calls into the module. It throws a string for an error of the library; all else is a trap. */
export function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    if (typeof thrown === "string") throw new SurdsError(JSON.parse(thrown) as Failure);
    restart();
    if (rest) link(rest);
    restarts += 1;
    throw new SurdsError(ofTrap(thrown));
  }
}

function ofTrap(trap: unknown): Failure {
  const message = trap instanceof Error ? trap.message : String(trap);
  if (/call stack|too much recursion/i.test(message)) {
    return { kind: "limit", message: "this needs a deeper stack than JavaScript allows here" };
  }
  // A panic has its own message, so a bare abort is the allocator's.
  if (trap instanceof WebAssembly.RuntimeError && /unreachable/i.test(message)) {
    return { kind: "limit", message: "this needs more memory than the module's limit of 1 GB" };
  }
  return { kind: "internal", message: `internal error: ${message}` };
}
