/** A control for each option in the library's table. */

import type { CommandName, Setting } from "../generated/options.js";
import { element, part } from "./dom.js";
import { settingOf, type Choices } from "./settings.js";

export type Choose = (name: string, value: string) => void;

interface Control {
  name: string;
  row: HTMLElement;
  field: HTMLInputElement | HTMLSelectElement;
}

const UNITS = ["SECONDS", "POINTS"];

/** The help of a setting may end with its default. */
export function described({ help, valueName }: Setting): { label: string; usual?: string } {
  const [, label = help, usual] = /^(.*) \[default: (.*)\]$/.exec(help) ?? [];
  const unit = valueName && UNITS.includes(valueName) ? ` (${valueName.toLowerCase()})` : "";
  return { label: label + unit, usual };
}

function field(setting: Setting): Control["field"] {
  const { name, valueName, choices } = setting;
  if (valueName === null) return element("input", { name, type: "checkbox" });
  if (choices.length > 0) {
    const options = [new Option("as usual", ""), ...choices.map((choice) => new Option(choice))];
    return element("select", { name }, ...options);
  }
  const placeholder = described(setting).usual?.split(",")[0] ?? "";
  return element("input", { name, placeholder, spellcheck: false, autocapitalize: "off" });
}

function isSwitch(field: Control["field"]): field is HTMLInputElement & { type: "checkbox" } {
  return field.type === "checkbox";
}

function control(setting: Setting, choose: Choose): Control {
  const made = field(setting);
  const label = element("span", {}, described(setting).label);
  made.addEventListener("input", () => {
    choose(setting.name, isSwitch(made) ? (made.checked ? "true" : "") : made.value.trim());
  });
  const row = isSwitch(made)
    ? element("label", { className: "switch" }, made, label)
    : element("label", {}, label, made);
  return { name: setting.name, row, field: made };
}

/** A folding list of settings. Its summary names those in force, lest they be forgotten. */
export class Panel {
  readonly #controls: Control[];
  readonly #summary: HTMLElement;

  constructor(list: string, summary: string, settings: Setting[], choose: Choose) {
    const switchesFirst = settings.toSorted((a, b) => +!!a.valueName - +!!b.valueName);
    this.#controls = switchesFirst.map((setting) => control(setting, choose));
    this.#summary = part(summary);
    part(list).append(...this.#controls.map(({ row }) => row));
  }

  set(choices: Choices): void {
    for (const { name, field } of this.#controls) {
      if (isSwitch(field)) field.checked = name in choices;
      else field.value = choices[name] ?? "";
    }
  }

  /** Shows only the settings that one of these commands takes. */
  fit(commands: readonly CommandName[], choices: Choices): void {
    const inForce = [];
    for (const { name, row, field } of this.#controls) {
      row.hidden = !commands.some((command) => settingOf(command, name));
      const value = choices[name];
      if (value && !row.hidden) inForce.push(isSwitch(field) ? name : `${name} ${value}`);
    }
    this.#summary.textContent = inForce.length > 0 ? `: ${inForce.join(", ")}` : "";
  }

  focus(name: string): void {
    const field = this.#controls.find((control) => control.name === name)?.field;
    field?.closest("details")?.setAttribute("open", "");
    field?.focus();
  }
}
