/** The page's side of a worker. A call is cancelled by ending the worker that runs it. */

import type { Failure } from "../js/error.js";
import type { Desk } from "./desk.js";
import { firstPart, restPart } from "./parts.js";

export interface Call {
  first: WebAssembly.Module;
  rest: WebAssembly.Module | undefined;
  name: keyof Desk;
  operands: unknown[];
}

export type Outcome<T> = { value: T; failure?: never } | { value?: never; failure: Failure };

/** These seldom need the rest of the module, so they do not wait for it unless they trap. */
const URGENT: (keyof Desk)[] = ["suitedTo", "passage"];

function unloaded(reason: string): { failure: Failure } {
  return { failure: { kind: "internal", message: `the solver could not be loaded (${reason})` } };
}

/** Takes one call at a time. */
export class Engine {
  #worker: Worker | undefined;

  close(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  /** Rejects only if `signal` aborts it. */
  async call<Name extends keyof Desk>(
    signal: AbortSignal,
    name: Name,
    ...operands: Parameters<Desk[Name]>
  ): Promise<Outcome<ReturnType<Desk[Name]>>> {
    type Value = ReturnType<Desk[Name]>;
    const coming = URGENT.includes(name) ? undefined : restPart.compiled();
    const first = await firstPart.compiled();
    signal.throwIfAborted();
    if (first instanceof Error) return unloaded(first.message);
    if (!coming && !restPart.module) {
      const outcome = await this.#send<Value>({ first, rest: undefined, name, operands }, signal);
      if (outcome.failure?.kind !== "internal") return outcome;
    }
    const rest = await (coming ?? restPart.compiled());
    signal.throwIfAborted();
    if (rest instanceof Error) return unloaded(rest.message);
    return this.#send({ first, rest, name, operands }, signal);
  }

  #send<T>(call: Call, signal: AbortSignal): Promise<Outcome<T>> {
    const worker = (this.#worker ??= new Worker("worker.js", { type: "module" }));
    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        worker.onmessage = worker.onerror = null;
        this.close();
        reject(signal.reason as Error);
      };
      const settle = (outcome: Outcome<T>): void => {
        signal.removeEventListener("abort", cancel);
        resolve(outcome);
      };
      signal.addEventListener("abort", cancel);
      worker.onmessage = ({ data }: MessageEvent<Outcome<T>>) => settle(data);
      worker.onerror = () => {
        this.close();
        settle(unloaded("its worker did not start"));
      };
      worker.postMessage(call);
    });
  }
}
