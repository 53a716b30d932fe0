/** The state of the page, which is all in its address. */

import type { CommandName } from "../generated/options.js";
import { known, written, type Choices } from "./settings.js";

export interface Problem {
  readonly input: string;
  /** Without one, the shape of the input decides. */
  readonly command?: CommandName;
  /** The ID of an example of the papers, which then stands in place of the input. */
  readonly example?: string;
  readonly choices: Choices;
}

/**
 * A form writes a space as +, but someone who types `?q=x^2+1` means a plus. A form would have
 * escaped ^, = and brackets, and never writes %20.
 */
function parameters(query: string): URLSearchParams {
  const keepingPluses = (pair: string): string =>
    /=.*([=^]|%20)|^[^%]*\([^%]*$/.test(pair) ? pair.replaceAll("+", "%2B") : pair;
  return new URLSearchParams(query.split("&").map(keepingPluses).join("&"));
}

export function problemAt(query: string): Problem {
  const given = parameters(query);
  const choices: Record<string, string> = {};
  for (const { name, valueName } of known) {
    const value = given.get(name);
    const isSwitch = valueName === null;
    if (value === null || value === (isSwitch ? "false" : "")) continue;
    choices[name] = isSwitch ? "true" : value;
  }
  return {
    input: given.get("q") ?? "",
    command: written.find(({ name }) => name === given.get("do"))?.name,
    example: given.get("example") ?? undefined,
    choices,
  };
}

export function addressOf({ input, command, example, choices }: Problem): string {
  const subject = example === undefined ? { q: input, do: command } : { example };
  const pairs = Object.entries({ ...subject, ...choices }).filter(([, value]) => value);
  const address = new URL(location.pathname, location.href);
  address.search = new URLSearchParams(pairs as [string, string][])
    .toString()
    .replaceAll("+", "%20");
  return address.href;
}

/** An input may open with its command, as in `factor x^2 - 4`. The library reads `solve` itself. */
export function asAsked(problem: Problem): Problem {
  const [opening = "", word = ""] =
    /^\s*([a-z]+)(?:[\s:]+(?=\S)|(?=\())/i.exec(problem.input) ?? [];
  const command = written.find(({ name }) => name === word.toLowerCase() && name !== "solve")?.name;
  return command ? { ...problem, command, input: problem.input.slice(opening.length) } : problem;
}

export function withChoice(problem: Problem, name: string, value: string): Problem {
  const others = Object.entries(problem.choices).filter(([other]) => other !== name);
  return { ...problem, choices: Object.fromEntries(value ? [...others, [name, value]] : others) };
}
