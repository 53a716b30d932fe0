import type { Found } from "../generated/surds.js";
import type { Block, Figure } from "./blocks.js";
import { generation, guarded } from "./instance.js";

/** An answer, which can be written in any number of ways without being found again. */
export interface Answer<Options> {
  /** As the command would print it. These options are added to those it was found with. */
  render(options?: Options): string;
  /** As text, even with options that would choose LaTeX. */
  text(options?: Options): string;
  /** Headed by the input, with formulas that fit a line of so many points of 10 pt type. */
  blocks(points: number, options?: Options): Block[];
  /** The panels of a plot; `null` for any other answer. */
  figure(): Figure | null;
  /** Gives its memory back now, and not when it is collected. */
  free(): void;
}

/**
 * Options as the module takes them: a list of names and values.
 * @internal
 */
export function listed(options: object): string {
  const given = Object.entries(options).filter(([, value]) => value != null);
  return JSON.stringify(given.map(([name, value]) => [name, String(value)]));
}

/** @internal */
export function jsonLines<T>(text: string): T[] {
  return text.split("\n").flatMap((line) => (line ? [JSON.parse(line) as T] : []));
}

/**
 * If the answer has been freed, or lost with its instance, it is found again when it is used.
 * @internal
 */
export function answerOf<Options extends object>(
  find: () => Found,
  first: object,
): Answer<Options> {
  let found: Found | null = guarded(find);
  let born = generation();
  const use = (read: (found: Found) => string): string =>
    guarded(() => {
      if (found === null || born !== generation()) [found, born] = [find(), generation()];
      return read(found);
    });
  const added = (options?: Options): string => listed({ ...first, ...options });
  return {
    render: (options) => use((found) => found.render(added(options))),
    text: (options) => use((found) => found.text(added(options))),
    blocks: (points, options) =>
      jsonLines(use((found) => found.blocks(added(options), Math.min(points, 0xffff)))),
    figure: () => JSON.parse(use((found) => found.figure())) as Figure | null,
    free() {
      if (born === generation()) found?.free();
      found = null;
    },
  };
}
