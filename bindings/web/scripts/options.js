// Writes the library's table of commands and options as TypeScript, so that there is one table.

const quoted = JSON.stringify;

function type({ valueName, choices }) {
  if (valueName === null) return "boolean";
  return choices.length > 0
    ? choices.map((choice) => quoted(choice)).join(" | ")
    : "string | number";
}

function options({ name, help, settings }) {
  const field = (setting) =>
    `    /** ${setting.help} */\n    ${setting.name}?: ${type(setting)};\n`;
  return `  /** ${help} */\n  ${name}: {\n${settings.map(field).join("")}  };\n`;
}

export function declarations(commands) {
  return `// Written by scripts/options.js.

/** The options of each command, named as on the command line. */
export interface Options {
${commands.map(options).join("")}}

export type CommandName = keyof Options;

/** An option, described for a form. */
export interface Setting {
  name: string;
  help: string;
  /** A word that stands for its value; null for a switch. */
  valueName: string | null;
  choices: readonly string[];
  /** Whether it concerns only how the answer is written. */
  isOfOutput: boolean;
}

export interface Command {
  name: CommandName;
  help: string;
  settings: readonly Setting[];
}

/** Every command with its options, the default one first. */
export const commands: readonly Command[] = ${quoted(commands, null, 2)};
`;
}
