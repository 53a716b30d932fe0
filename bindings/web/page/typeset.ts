/** Sets the library's blocks with KaTeX, in slices, so that a vast answer cannot freeze the page. */

import katex from "katex";
import type { Block, Sentence, Table } from "../js/blocks.js";
import { element } from "./dom.js";
import { fitSoon } from "./fitting.js";

const SLICE_MS = 25;
/** So many characters of LaTeX are set before the reader is asked; some dozens of screens. */
const PORTION = 60_000;

/** Adds to the page bit by bit, and yields the length of each bit. */
type Setting = Generator<number, void>;

function formula(latex: string, into: HTMLElement, displayMode: boolean): HTMLElement {
  katex.render(latex, into, { displayMode, throwOnError: false, strict: false, maxExpand: 1e5 });
  return into;
}

function printed(text: string): string {
  return text.replace(/(?<=\w)'/g, "’").replace(/\b(Arts?\.?) (?=\d)/g, "$1\u00a0");
}

/** A line may break after any formula, so the punctuation that follows one is set inside it. */
function* words(sentence: Sentence, into: HTMLElement, style = ""): Setting {
  let stop = "";
  for (const [place, run] of sentence.entries()) {
    if ("text" in run) {
      into.append(printed(run.text.slice(stop.length)));
      stop = "";
      continue;
    }
    const next = sentence[place + 1];
    stop = (next && "text" in next ? /^[.,:;?)]+/.exec(next.text)?.[0] : "") ?? "";
    into.append(formula(style + run.latex + (stop && `\\text{${stop}}`), element("span"), false));
    yield run.latex.length;
  }
}

/** At once, for a sentence that is known to be short. */
export function sentence<T extends HTMLElement>(runs: Sentence, into: T): T {
  Array.from(words(runs, into));
  return into;
}

function* displays(sources: string[], into: HTMLElement): Setting {
  for (const latex of sources) {
    into.append(formula(latex, element("div", { className: "display scrolls" }), true));
    yield latex.length;
  }
}

function* table({ headings, rows, flush_left }: Table, into: HTMLElement): Setting {
  const made = element("table");
  into.append(element("div", { className: "table scrolls" }, made));
  function* row(cells: Sentence[], section: HTMLTableSectionElement, isHead: boolean): Setting {
    const line = section.insertRow();
    for (const [column, runs] of cells.entries()) {
      const cell = isHead && runs.length > 0 ? element("th", { scope: "col" }) : element("td");
      cell.classList.toggle("words", flush_left[column]);
      yield* words(runs, line.appendChild(cell), "\\displaystyle ");
    }
  }
  if (headings.length > 0) yield* row(headings, made.createTHead(), true);
  const body = made.createTBody();
  for (const cells of rows) yield* row(cells, body, false);
}

function* page(blocks: Block[], into: HTMLElement): Setting {
  for (const block of blocks) {
    const made = into.appendChild(element("div", { className: `block ${block.role}` }));
    if (block.role === "heading") made.append(element("p", { className: "unseen" }, "Read as"));
    if (block.sentence.length > 0) yield* words(block.sentence, made.appendChild(element("p")));
    yield* displays(block.displays, made);
    if (block.table) yield* table(block.table, made);
    if (block.where.length > 0) made.append(element("p", {}, "where"));
    yield* displays(block.where, made);
  }
}

/** Sets the first slice at once, and goes on until `signal` aborts. */
export function typeset(blocks: Block[], into: HTMLElement, signal: AbortSignal): void {
  const setting = page(blocks, into);
  let room = PORTION;

  function offerRest(): void {
    const button = element("button", { type: "button" }, "Show more of this long answer");
    const line = into.appendChild(element("p", { className: "tools", tabIndex: -1 }, button));
    button.addEventListener("click", () => {
      line.focus();
      button.remove();
      room = PORTION;
      slice();
    });
  }

  function slice(): void {
    if (signal.aborted) return;
    const end = performance.now() + SLICE_MS;
    let next = setting.next();
    while (!next.done && (room -= next.value) > 0 && performance.now() < end) next = setting.next();
    fitSoon();
    into.ariaBusy = String(!next.done && room > 0);
    if (next.done) return;
    if (room > 0) setTimeout(slice);
    else offerRest();
  }
  slice();
}
