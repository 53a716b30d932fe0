/**
 * surds, an exact equation solver, for Node and for browsers.
 *
 *     const surds = await load();
 *     surds.solve("x^2 = 4x - 1").roots?.[1]?.value.text;  // "2 + √3"
 *
 * Every call runs to its end or to its `timeout` on the calling thread, so a page uses a worker.
 */

import type { CommandName, Options } from "../generated/options.js";
import * as module from "../generated/surds.js";
import { answerOf, jsonLines, listed, type Answer } from "./answer.js";
import type { Block } from "./blocks.js";
import { SurdsError } from "./error.js";
import { guarded, instantiate, type Source } from "./instance.js";
import type * as replies from "./replies.js";

export * from "../generated/options.js";
export type { Answer } from "./answer.js";
export type * from "./blocks.js";
export * from "./error.js";
export type { Source } from "./instance.js";
export type * from "./replies.js";

/** The options of a command that leave its answer JSON. */
export type JsonOptions<C extends CommandName> = Omit<
  Options[C],
  "format" | "latex" | "json" | "paper" | "standalone" | "env" | "width" | "bare"
>;

/** Each method throws a {@link SurdsError} where there is no answer. */
export interface Surds {
  /** Every solution of an equation, an inequality or a system. */
  solve(input: string, options?: JsonOptions<"solve">): replies.Solution;
  /** The shortest form of an expression. */
  simplify(input: string, options?: JsonOptions<"simplify">): replies.Simplified;
  /** The least polynomial over Q with the given roots. */
  minpoly(input: string, options?: JsonOptions<"minpoly">): replies.MinimalPolynomial;
  /** The factors of a polynomial over Q. */
  factor(input: string, options?: JsonOptions<"factor">): replies.Factorization;
  /** The roots in proved decimals. */
  approx(input: string, options?: JsonOptions<"approx">): replies.ApproximateRoots;
  /** The count, nature and places of a polynomial's roots. */
  inspect(input: string, options?: JsonOptions<"inspect">): replies.Inspection;
  /** The graph and the roots, as SVG or TikZ. */
  plot(input: string, options?: Options["plot"]): string;
  /** What the command line prints for the same command and options. */
  render<C extends CommandName>(command: C, input: string, options?: Options[C]): string;
  /** The answer of any command, to be written in several ways. */
  answer<C extends CommandName>(
    command: C,
    input: string,
    options?: Options[C],
  ): Answer<Options[C]>;
  /** The commands that suit an input by its shape, the likeliest first. */
  suitedTo(input: string): CommandName[];
  /** The worked examples of the five papers. */
  examples(): replies.Example[];
  /** A table of the examples for each paper, with the ID, the place and the input of each. */
  contents(points: number): Block[];
  /** An example, worked as its author did and held against what he prints. */
  replay(id: string): Answer<Options["solve"]>;
}

/** The glue would read anything else as garbage. */
function text(input: unknown): string {
  if (typeof input === "string") return input;
  throw new SurdsError({ kind: "usage", message: `a string is needed, not ${typeof input}` });
}

function answer(command: CommandName, input: string, options: object = {}): Answer<object> {
  const request = [text(command), text(input), listed(options)] as const;
  return answerOf(() => module.answer(...request), { ...options });
}

function render(command: CommandName, input: string, options?: object): string {
  const found = answer(command, input, options);
  try {
    return found.render();
  } finally {
    found.free();
  }
}

function reply(command: CommandName) {
  // The type is the one that `Surds` gives the command.
  return (input: string, options?: object): never =>
    JSON.parse(render(command, input, { ...options, json: true })) as never;
}

const surds: Surds = {
  solve: reply("solve"),
  simplify: reply("simplify"),
  minpoly: reply("minpoly"),
  factor: reply("factor"),
  approx: reply("approx"),
  inspect: reply("inspect"),
  plot: (input, options) => render("plot", input, options),
  render,
  answer,
  suitedTo(input) {
    const checked = text(input);
    return JSON.parse(guarded(() => module.suited(checked))) as CommandName[];
  },
  examples: () => jsonLines(guarded(() => module.examples(false, 0))),
  contents: (points) => jsonLines(guarded(() => module.examples(true, Math.min(points, 0xffff)))),
  replay(id) {
    const checked = text(id);
    return answerOf(() => module.replay(checked), {});
  },
};

let loading: Promise<void> | undefined;

/** Loads the module, once, from beside this file or from `source`. */
export async function load(source?: Source): Promise<Surds> {
  loading ??= instantiate(source ?? new URL("surds.wasm", import.meta.url)).catch(
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  await loading;
  return surds;
}
