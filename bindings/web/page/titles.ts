/** What the page calls commands and methods, where their names alone would not do. */

import type { CommandName, Options } from "../generated/options.js";
import { capitalised } from "./dom.js";

type MethodName = NonNullable<Options["solve"]["method"] | Options["approx"]["method"]>;

/** For each command, the words that ask for it and the heading of its answer. */
export const COMMANDS: Record<CommandName, { verb: string; heading: string }> = {
  solve: { verb: "Solve", heading: "Solution" },
  simplify: { verb: "Simplify", heading: "Simplest form" },
  minpoly: { verb: "Minimal polynomial", heading: "Minimal polynomial" },
  factor: { verb: "Factor", heading: "Factors" },
  approx: { verb: "Approximate", heading: "Roots in decimals" },
  inspect: { verb: "Inspect", heading: "Nature of the roots" },
  plot: { verb: "Plot", heading: "Plot" },
};

const METHODS: Partial<Record<MethodName, string>> = {
  square: "Completing the square",
  formula: "The quadratic formula",
  trig: "Trigonometry",
  resolvent: "The resolvent sextic",
  "de-moivre": "De Moivre",
  "hutton-series": "Hutton’s series",
  reversion: "Reversion of series",
  mcclintock: "McClintock",
};

export function methodTitle(name: string): string {
  const isTitled = Object.hasOwn(METHODS, name);
  return (isTitled && METHODS[name as MethodName]) || capitalised(name.replaceAll("-", " "));
}
