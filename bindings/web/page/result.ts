/** All that is shown for an input: first its answer, then what may follow at leisure. */

import type { CommandName } from "../generated/options.js";
import type { Failure } from "../js/error.js";
import type { Example } from "../js/replies.js";
import { addressOf, type Problem } from "./address.js";
import type { Choose } from "./controls.js";
import { copyButton } from "./copying.js";
import type { Passage } from "./desk.js";
import { announce, element, part, pause, Slot } from "./dom.js";
import { neighbours, verdict } from "./examples.js";
import { explained, inWords, message } from "./failure.js";
import { figure } from "./figure.js";
import type { Inquiry } from "./inquiry.js";
import { firstPart } from "./parts.js";
import { COMMANDS } from "./titles.js";
import { typeset } from "./typeset.js";
import { Working } from "./working.js";

/** Between two keys only the answer is sought, so the worker is seldom busy when the next comes. */
const REST_MS = 80;
/** An answer that takes less comes with no notice of waiting. */
const PATIENCE_MS = 400;
/** A screen reader hears of an answer once the typing has stopped for so long. */
const QUIET_MS = 900;
const LONGEST_ANNOUNCEMENT = 400;
const LONGEST_SOURCE = 20_000;
/** What was not asked for is given up after this many seconds. */
const ASIDE_SECONDS = "5";
const WITH_ROOTS: CommandName[] = ["solve", "approx", "inspect"];

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/**
 * Whether an answer is worth showing unasked. An expression that is written anew is set equal to
 * the input, and the minimal polynomial of anything but a fraction has a power.
 */
function hasNews({ blocks }: Passage, command: CommandName): boolean {
  const results = blocks.flatMap(({ role, displays }) => (role === "results" ? displays : []));
  return command === "solve" || results.join().includes(command === "minpoly" ? "^" : "=");
}

export class Result {
  readonly #answer = new Slot("answer", 100);
  readonly #asides = new Slot("asides", 200);
  readonly #plot = new Slot("plot", 200);
  readonly #working: Working;
  readonly #offer: (option: string) => void;
  #problem: Problem | undefined;
  #shown: Passage | undefined;
  #notice: ReturnType<typeof setTimeout> | undefined;

  /** `offer` leads the reader to an option. */
  constructor(choose: Choose, offer: (option: string) => void) {
    this.#working = new Working(choose);
    this.#offer = offer;
    part("answer-tools").append(
      copyButton("Copy LaTeX", () => this.#shown?.latex),
      copyButton("Copy text", () => this.#shown?.text),
      copyButton("Copy link", () => this.#problem && addressOf(this.#problem)),
    );
    part("source-tools").append(
      copyButton("Copy this source", () =>
        this.#shown && "text" in this.#shown.source ? this.#shown.source.text : undefined,
      ),
    );
  }

  /** Takes down what belongs to the last state of the page. */
  retire(problem: Problem): void {
    [this.#problem, this.#shown] = [problem, undefined];
    for (const slot of [this.#answer, this.#asides, this.#plot]) slot.retire();
    this.#working.retire(problem);
    part("input").ariaInvalid = null;
    announce("");
    clearTimeout(this.#notice);
    this.#notice = setTimeout(() => {
      part("waiting-for").textContent = firstPart.module ? "Working…" : "Loading the solver…";
      part("waiting").hidden = false;
      for (const slot of [this.#answer, this.#asides, this.#plot]) slot.vacate();
      this.#hideControls();
      announce("Working…", QUIET_MS);
    }, PATIENCE_MS);
  }

  #emptyAllButAnswer(): void {
    this.#asides.fill();
    this.#plot.fill();
    this.#working.clear();
    this.#hideControls();
  }

  #hideControls(): void {
    part("source").textContent = "";
    // A control that is in use stays.
    part("with-answer").hidden = !part("with-answer").contains(document.activeElement);
  }

  #head(title: string, spoken: string): void {
    clearTimeout(this.#notice);
    part("waiting").hidden = true;
    part("result-title").textContent = title;
    announce(cut(spoken, LONGEST_ANNOUNCEMENT), QUIET_MS);
  }

  clear(): void {
    this.#head("Answer", "");
    this.#answer.fill();
    this.#emptyAllButAnswer();
  }

  fail(failure: Failure, input: string): void {
    this.#head(failure.kind === "syntax" ? "Not understood" : "No answer", inWords(failure));
    this.#answer.fill(explained(failure, input, this.#offer));
    this.#emptyAllButAnswer();
    part("input").ariaInvalid = failure.span ? "true" : null;
  }

  #show(passage: Passage, signal: AbortSignal, ...opening: Node[]): void {
    const { blocks, source } = (this.#shown = passage);
    typeset(blocks, this.#answer.fill(...opening), signal);
    part("source").textContent =
      "text" in source ? cut(source.text, LONGEST_SOURCE) : source.refusal;
    part("source").classList.toggle("refused", "refusal" in source);
    part("with-answer").hidden = false;
  }

  /** The first of the commands that takes the input gives the answer, and the rest give asides. */
  async answer(inquiry: Inquiry, commands: CommandName[]): Promise<void> {
    let first: Failure | undefined;
    for (const [place, command] of commands.entries()) {
      const { value: passage, failure } = await inquiry.passage(command);
      if (passage) {
        const { heading } = COMMANDS[command];
        this.#head(heading, `${heading}: ${passage.text}`);
        this.#show(passage, inquiry.signal);
        return this.#follow(inquiry, command, commands.slice(place + 1));
      }
      first ??= failure;
      if (failure.kind === "timeout") break;
    }
    if (first) this.fail(first, inquiry.problem.input);
  }

  async #follow(inquiry: Inquiry, command: CommandName, others: CommandName[]): Promise<void> {
    this.#working.fit(command);
    this.#working.resetMenu(inquiry, command);
    await pause(REST_MS, inquiry.signal);
    await this.#working.show(inquiry, command);
    await this.#showAsides(inquiry, others);
    if (WITH_ROOTS.includes(command)) await this.#showPlot(inquiry);
    else this.#plot.fill();
    await this.#working.completeMenu(inquiry, command);
  }

  async #showAsides(inquiry: Inquiry, commands: CommandName[]): Promise<void> {
    const asides = [];
    for (const command of commands) {
      const { value: passage } = await inquiry.passage(command, { timeout: ASIDE_SECONDS });
      if (!passage || !hasNews(passage, command)) continue;
      const aside = element("section", {}, element("h2", {}, COMMANDS[command].heading));
      // Only an equation that was not typed needs to be shown.
      const blocks = passage.blocks.filter(({ role }) => role !== "heading" || command === "solve");
      typeset(blocks, aside, inquiry.signal);
      asides.push(aside);
    }
    this.#asides.fill(...asides);
  }

  async #showPlot(inquiry: Inquiry): Promise<void> {
    const { input, choices } = inquiry.question("plot");
    const limited = { timeout: ASIDE_SECONDS, ...choices };
    const { value, failure } = await inquiry.call("drawing", input, limited, inquiry.style("plot"));
    if (value) return void this.#plot.fill(figure(value, input));
    // Where there is nothing to draw, as with letters, nobody misses the picture.
    if (failure.kind === "unsupported") return void this.#plot.fill();
    const remark = message({ ...failure, message: `there is no plot: ${failure.message}` });
    this.#plot.fill(Object.assign(remark, { className: "remark" }));
  }

  async replay(inquiry: Inquiry, id: string): Promise<Example | undefined> {
    const { value, failure } = await inquiry.call(
      "replay",
      id,
      inquiry.style("solve"),
      inquiry.points,
    );
    if (failure) {
      this.fail(failure, "");
      return undefined;
    }
    const opening = verdict(value.record);
    const { source, place } = value.record.example;
    this.#head("A worked example", `${source}, ${place}. ${opening.textContent}`);
    this.#emptyAllButAnswer();
    this.#working.fit();
    this.#show(value, inquiry.signal, neighbours(value), opening);
    return value.record.example;
  }
}
