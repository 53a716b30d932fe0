/** Answers each call in turn. Each brings the parts of the module that have been compiled. */

import { load, SurdsError, type Failure } from "../js/index.js";
import { complete } from "../js/instance.js";
import { Desk } from "./desk.js";
import type { Call, Outcome } from "./engine.js";

let desk: Desk | undefined;

function failureOf(error: unknown): Failure {
  if (!(error instanceof SurdsError)) return { kind: "internal", message: String(error) };
  const { kind, message, span, remedy } = error;
  return { kind, message, span, remedy };
}

async function answer({ first, rest, name, operands }: Call): Promise<Outcome<unknown>> {
  try {
    const surds = await load(first);
    if (rest) complete(rest);
    desk ??= new Desk(surds);
    return { value: (desk[name] as (...operands: unknown[]) => unknown)(...operands) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Call>) => {
  void answer(data).then((outcome) => postMessage(outcome));
});
