// Checks that the module, with its 32-bit words, answers as a native build does, byte for byte.
// usage: node scripts/compare.js BINARY CASES.jsonl...
// A case is {"input": …}, with its "command" and "args" if it has any.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { commands, load, SurdsError } from "../lib/index.js";

const [binary, ...files] = process.argv.slice(2);
const surds = await load();

function options(command, words) {
  const { settings } = commands.find(({ name }) => name === command);
  const [rest, found] = [[...words], { json: true }];
  while (rest.length > 0) {
    const [, name, joined] = /^--([^=]+)(?:=(.*))?$/.exec(rest.shift());
    const isSwitch = settings.find((setting) => setting.name === name).valueName === null;
    found[name] = isSwitch ? true : (joined ?? rest.shift());
  }
  return found;
}

function inModule({ command = "solve", args = [], input }) {
  try {
    return surds.render(command, input, options(command, args));
  } catch (error) {
    if (!(error instanceof SurdsError)) throw error;
    return error.json ?? error.message;
  }
}

function natively({ command = "solve", args = [], input }) {
  const words = [command, "--json", ...args, "--", input];
  const run = spawnSync(binary, words, { encoding: "utf8", maxBuffer: 1 << 30 });
  if (run.error) throw run.error;
  return run.stdout.trimEnd();
}

for (const file of files) {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  let same = 0;
  for (const line of lines) {
    const problem = JSON.parse(line);
    const answers = { module: inModule(problem), native: natively(problem) };
    if (answers.module === answers.native) {
      same += 1;
      continue;
    }
    let place = 0;
    while (answers.module[place] === answers.native[place]) place += 1;
    console.log(`${problem.id ?? problem.input} differs:`);
    for (const [build, json] of Object.entries(answers)) {
      console.log(`  ${build}: ${json.slice(Math.max(place - 60, 0), place + 120)}`);
    }
  }
  console.log(`${file}: ${same} of ${lines.length} the same`);
  if (same < lines.length || same === 0) process.exitCode = 1;
}
