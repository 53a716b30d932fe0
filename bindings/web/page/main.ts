/** Keeps the controls, the address and the result in step with one `Problem`. */

import type { CommandName } from "../generated/options.js";
import { addressOf, asAsked, problemAt, withChoice, type Problem } from "./address.js";
import { Panel } from "./controls.js";
import { byId, element, part } from "./dom.js";
import { Engine } from "./engine.js";
import { offerExamples } from "./examples.js";
import { pointsIn } from "./fitting.js";
import { Inquiry } from "./inquiry.js";
import { firstPart } from "./parts.js";
import { Result } from "./result.js";
import { ofOutput, ofWork, written } from "./settings.js";
import { offerSigns } from "./signs.js";
import { COMMANDS } from "./titles.js";
import { workedBy } from "./working.js";

const TITLE = document.title;
const RESIZE_MS = 150;

const box = byId("input", HTMLTextAreaElement);
const engine = new Engine();
const workPanel = new Panel("of-work", "options-set", ofWork, choose);
const outputPanel = new Panel("of-output", "paper-set", ofOutput, choose);
const result = new Result(choose, (option) => workPanel.focus(option));
const commandButtons = [
  commandButton(undefined, "Automatic", "Let the input decide"),
  ...written.map(({ name, help }) => commandButton(name, COMMANDS[name].verb, help)),
];

let problem = problemAt(location.search);
let running = new AbortController();
let points = 0;

function commandButton(
  command: CommandName | undefined,
  label: string,
  title: string,
): HTMLInputElement {
  const button = element("input", { type: "radio", name: "do", value: command ?? "" });
  button.addEventListener("input", () => change({ ...problem, command, example: undefined }));
  part("commands").append(element("label", { title }, button, element("span", {}, label)));
  return button;
}

function choose(name: string, value: string): void {
  change(withChoice(problem, name, value));
}

function change(next: Problem): void {
  problem = next;
  try {
    history.replaceState(null, "", addressOf(problem));
  } catch {
    // Safari refuses when it is asked too often. The button that copies the link is not affected.
  }
  refresh();
}

function fitBox(): void {
  box.style.height = "auto";
  box.style.height = `${String(box.scrollHeight + box.offsetHeight - box.clientHeight)}px`;
}

function fitPanels(commands: CommandName[]): void {
  const working = commands.map((command) => workedBy(command, problem));
  workPanel.fit([...commands, ...working], problem.choices);
  outputPanel.fit(commands, problem.choices);
}

async function inquire(inquiry: Inquiry): Promise<void> {
  const { input, command, example } = inquiry.problem;
  if (example !== undefined) {
    fitPanels(["solve"]);
    const shown = await result.replay(inquiry, example);
    problem = { ...problem, input: (box.value = shown?.input ?? "") };
    if (shown) document.title = `${shown.source}, ${shown.place} · surds`;
    fitBox();
  } else if (input.trim() === "") {
    fitPanels([command ?? "solve"]);
    result.clear();
  } else {
    const commands = command
      ? [command]
      : ((await inquiry.call("suitedTo", input)).value ?? ["solve"]);
    fitPanels(commands);
    await result.answer(inquiry, commands);
  }
}

/** Abandons whatever is being worked out, and shows the problem as it now stands. */
function refresh(): void {
  running.abort();
  const { signal } = (running = new AbortController());
  const isBlank = problem.example === undefined && problem.input.trim() === "";
  part("welcome").hidden = !isBlank;
  part("result").hidden = isBlank;
  document.title = problem.input.trim() ? `${problem.input.slice(0, 80)} · surds` : TITLE;
  points = pointsIn(part("question"));
  result.retire(problem);
  inquire(new Inquiry(engine, asAsked(problem), points, signal)).catch((error: unknown) => {
    if (!signal.aborted) result.fail({ kind: "internal", message: String(error) }, "");
  });
}

/** Takes the problem from the address. */
function arrive(): void {
  problem = problemAt(location.search);
  box.value = problem.input;
  fitBox();
  for (const button of commandButtons) button.checked = button.value === (problem.command ?? "");
  workPanel.set(problem.choices);
  outputPanel.set(problem.choices);
  refresh();
}

/** A link to another problem needs no new page, and so no second start of the solver. */
function follow(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (!link || !isPlain) return;
  event.preventDefault();
  history.pushState(null, "", link.href);
  arrive();
  scrollTo(0, 0);
  const landing = part("result").hidden
    ? box
    : Object.assign(part("result-title"), { tabIndex: -1 });
  landing.focus({ preventScroll: true });
}

box.addEventListener("input", () => {
  fitBox();
  change({ ...problem, input: box.value, example: undefined });
});
box.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  // The answer is there already, perhaps behind a phone's keyboard; or it was stopped.
  if (matchMedia("(pointer: coarse)").matches) box.blur();
  if (running.signal.aborted) refresh();
});
part("question").addEventListener("submit", (event) => event.preventDefault());
part("stop").addEventListener("click", () => {
  running.abort();
  result.fail({ kind: "interrupted", message: "stopped before the answer was found" }, "");
  box.focus();
});
addEventListener("click", follow);
addEventListener("popstate", arrive);

let resizing: ReturnType<typeof setTimeout> | undefined;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => {
    fitBox();
    if (points !== pointsIn(part("question")) && !running.signal.aborted) refresh();
  }, RESIZE_MS);
});

for (const link of part("suggestions").querySelectorAll("a")) {
  link.href = addressOf({ input: link.textContent, choices: {} });
}
offerSigns(box);
offerExamples();
void firstPart.compiled();
// What was typed while the script was on its way is kept.
if (box.value && !location.search)
  history.replaceState(null, "", addressOf({ ...problem, input: box.value }));
arrive();
if (!location.search) box.focus();
