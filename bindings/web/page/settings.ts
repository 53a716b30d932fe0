/** Which of the library's options belong where on the page. */

import { commands, type CommandName, type Setting } from "../generated/options.js";

/** Values by the names of their options, as an address holds them. A switch that is on is "true". */
export type Choices = Readonly<Record<string, string>>;

/** A plot comes with every answer, so it is no command to choose. */
export const written = commands.filter((command) => command.name !== "plot");

const all = written.flatMap((command) => command.settings);
const distinct = all.filter(
  (one, place) => all.findIndex(({ name }) => name === one.name) === place,
);

/** The part of the page that shows the steps has its own controls for these. */
const OF_WORKING = ["steps", "method"];
/** Short for a choice of `format`. */
const SHORTHANDS = ["latex", "json"];

/** More digits need more work, though the table counts them as output. */
const isOfWork = (setting: Setting): boolean => !setting.isOfOutput || setting.name === "digits";

export const known = distinct.filter(({ name }) => !SHORTHANDS.includes(name));
export const ofWork = known.filter((one) => isOfWork(one) && !OF_WORKING.includes(one.name));
export const ofOutput = known.filter((one) => !isOfWork(one));

export function settingOf(command: CommandName, name: string): Setting | undefined {
  const settings = commands.find((one) => one.name === command)?.settings;
  return settings?.find((setting) => setting.name === name);
}

/** The choices among `settings` that a command takes. */
export function taken(command: CommandName, settings: Setting[], choices: Choices): Choices {
  const isTaken = (name: string): boolean =>
    settings.some((setting) => setting.name === name) && settingOf(command, name) !== undefined;
  return Object.fromEntries(Object.entries(choices).filter(([name]) => isTaken(name)));
}

export function methodsOf(command: CommandName): readonly string[] {
  return settingOf(command, "method")?.choices ?? [];
}
