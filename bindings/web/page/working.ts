/** The steps of an answer, and the choice among the methods that apply to it. */

import type { CommandName } from "../generated/options.js";
import type { Problem } from "./address.js";
import type { Choose } from "./controls.js";
import { copyButton } from "./copying.js";
import type { Passage } from "./desk.js";
import { byId, element, part, Slot } from "./dom.js";
import { message } from "./failure.js";
import type { Inquiry } from "./inquiry.js";
import { methodsOf, settingOf } from "./settings.js";
import { methodTitle } from "./titles.js";
import { typeset } from "./typeset.js";

/** A method that needs more seconds than this to show that it applies is not offered. */
const TRIAL_SECONDS = "2";
const GROUPS = [
  { command: "solve", label: "Exactly" },
  { command: "approx", label: "In decimals" },
] as const;

/** The steps of an exact answer may also be those of a numerical method. */
export function workedBy(command: CommandName, { choices }: Problem): CommandName {
  return command === "solve" && methodsOf("approx").includes(choices.method ?? "")
    ? "approx"
    : command;
}

export class Working {
  readonly #folder = byId("working", HTMLDetailsElement);
  readonly #menu = byId("method", HTMLSelectElement);
  readonly #steps = new Slot("steps", 200);
  #shown: Passage | undefined;
  #isWanted = false;
  /** What the menu was last completed for. */
  #menuKey = "";

  constructor(choose: Choose) {
    this.#folder.addEventListener("toggle", () => {
      if (this.#folder.open !== this.#isWanted) choose("steps", this.#folder.open ? "true" : "");
    });
    this.#menu.addEventListener("input", () => choose("method", this.#menu.value));
    part("steps-tools").append(
      copyButton("Copy steps as LaTeX", () => this.#shown?.latex),
      copyButton("Copy steps as text", () => this.#shown?.text),
    );
  }

  retire({ choices }: Problem): void {
    this.#folder.open = this.#isWanted = "steps" in choices;
    this.#shown = undefined;
    this.#steps.retire();
  }

  clear(): void {
    this.#steps.fill();
  }

  /** Shows the controls that the command has; none if there is no command. */
  fit(command?: CommandName): void {
    this.#folder.hidden = !(command && settingOf(command, "steps"));
    if (!(command && settingOf(command, "method"))) part("method-line").hidden = true;
  }

  /** If the chosen method refuses this input, the usual steps follow its reason. */
  async show(inquiry: Inquiry, command: CommandName): Promise<void> {
    if (!this.#isWanted || this.#folder.hidden) {
      this.clear();
      return;
    }
    const worker = workedBy(command, inquiry.problem);
    const { method = "" } = inquiry.problem.choices;
    const remarks = [];
    let outcome = methodsOf(worker).includes(method)
      ? await inquiry.passage(worker, { steps: "true", method })
      : undefined;
    if (outcome?.failure) remarks.push(message(outcome.failure));
    if (!outcome?.value) outcome = await inquiry.passage(command, { steps: "true" });
    if (outcome.failure) remarks.push(message(outcome.failure));

    const blocks = outcome.value?.blocks.filter(({ role }) => role !== "heading") ?? [];
    const hasSteps = blocks.some(({ role }) => role === "step");
    if (outcome.value && !hasSteps) remarks.push(element("p", {}, "There are no steps to show."));
    for (const remark of remarks) remark.className = "remark";
    typeset(hasSteps ? blocks : [], this.#steps.fill(...remarks), inquiry.signal);
    this.#shown = outcome.value;
    part("steps-tools").hidden = !hasSteps;
  }

  /** Until the methods have been tried on a new input, only the chosen one is listed. */
  resetMenu(inquiry: Inquiry, command: CommandName): void {
    const { method = "" } = inquiry.problem.choices;
    if (this.#menuKey !== JSON.stringify(inquiry.question(command))) {
      this.#menuKey = "";
      this.#menu.replaceChildren(new Option("The usual way", ""));
    }
    if (!Array.from(this.#menu.options).some(({ value }) => value === method)) {
      this.#menu.append(new Option(methodTitle(method), method));
    }
    this.#menu.value = method;
  }

  /** Tries every method, since only a method knows what it takes. */
  async completeMenu(inquiry: Inquiry, command: CommandName): Promise<void> {
    if (this.#menuKey || !this.#isWanted || methodsOf(command).length === 0) return;
    const groups = [];
    for (const group of GROUPS.slice(GROUPS.findIndex((group) => group.command === command))) {
      const options = [];
      for (const method of methodsOf(group.command)) {
        const question = inquiry.question(group.command, { method, timeout: TRIAL_SECONDS });
        const { value: applies } = await inquiry.call("applies", question);
        if (applies) options.push(new Option(methodTitle(method), method));
      }
      if (options.length > 0) groups.push(element("optgroup", { label: group.label }, ...options));
    }
    this.#menu.replaceChildren(new Option("The usual way", ""), ...groups);
    this.#menuKey = JSON.stringify(inquiry.question(command));
    this.resetMenu(inquiry, command);
    part("method-line").hidden = this.#menu.length === 1;
  }
}
