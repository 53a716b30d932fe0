/** The examples of the papers: their list, and the verdict on one. */

import type { Block, Sentence } from "../js/blocks.js";
import type { Replay } from "../js/replies.js";
import { addressOf } from "./address.js";
import type { Replayed } from "./desk.js";
import { byId, element, part } from "./dom.js";
import { Engine } from "./engine.js";
import { message } from "./failure.js";
import { fitSoon, pointsIn } from "./fitting.js";
import { sentence } from "./typeset.js";

/** The place of an example takes about this share of its line. */
const PLACE_SHARE = 0.3;

function plain(runs: Sentence): string {
  return runs.map((run) => ("text" in run ? run.text : run.latex)).join("");
}

function link(example: string, ...words: string[]): HTMLElement {
  return element("a", { href: addressOf({ input: "", example, choices: {} }) }, ...words);
}

function entry([id = [], place = [], input = []]: Sentence[]): HTMLElement {
  return element(
    "li",
    {},
    sentence(place, link(plain(id))),
    sentence(input, element("span", { className: "scrolls" })),
  );
}

/** A paper's formulas are set when it is first opened. */
function paper({ sentence: citation, table }: Block): HTMLElement {
  const list = element("ul");
  const folder = element("details", {}, sentence(citation, element("summary")), list);
  const fill = (): void => list.append(...(table?.rows ?? []).map(entry));
  folder.addEventListener("toggle", fill, { once: true });
  folder.addEventListener("toggle", fitSoon);
  return folder;
}

/** The list has a worker of its own, so that it neither waits for a solution nor ends with one. */
export function offerExamples(): void {
  const [folder, contents] = [byId("examples", HTMLDetailsElement), part("contents")];
  async function fill(): Promise<void> {
    if (!folder.open || contents.querySelector("details")) return;
    const engine = new Engine();
    const points = Math.floor(pointsIn(folder) * (1 - PLACE_SHARE));
    const outcome = await engine.call(new AbortController().signal, "contents", points);
    engine.close();
    contents.replaceChildren(
      ...(outcome.failure ? [message(outcome.failure)] : outcome.value.map(paper)),
    );
  }
  folder.addEventListener("toggle", () => void fill());
}

export function neighbours({ previous, next }: Replayed): HTMLElement {
  const links = [
    previous && link(previous, "Previous example"),
    next && link(next, "Next example"),
  ];
  return element(
    "p",
    { className: "tools neighbours" },
    ...links.filter((one) => typeof one === "object"),
  );
}

export function verdict({ verified, comparison }: Replay): HTMLElement {
  const count = comparison.length;
  const checked =
    count === 0
      ? "Each line of the derivation is proved."
      : `${count === 1 ? "The value" : `Each of the ${String(count)} values`} in the table below ` +
        "agrees with the computation, or differs from it just as the notes say.";
  const [title, words] = verified
    ? ["Verified.", checked]
    : ["Not verified.", "The computation differs from the record; see the table below."];
  return element("p", { className: "verdict" }, element("strong", {}, title), ` ${words}`);
}
