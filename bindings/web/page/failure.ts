import type { Failure, Span } from "../js/error.js";
import { described } from "./controls.js";
import { capitalised, element } from "./dom.js";
import { ofWork } from "./settings.js";

/** So many characters are shown on either side of the place at fault. */
const CONTEXT = 60;

function shortened(text: string, keep: "start" | "end"): string {
  const characters = Array.from(text);
  if (characters.length <= CONTEXT) return text;
  return keep === "start"
    ? `${characters.slice(0, CONTEXT).join("")}…`
    : `…${characters.slice(-CONTEXT).join("")}`;
}

function pointing(input: string, { start, end }: Span): HTMLElement {
  return element(
    "p",
    { className: "pointing" },
    shortened(input.slice(0, start), "end"),
    element("mark", {}, shortened(input.slice(start, end), "start") || "\u00a0"),
    shortened(input.slice(end), "start"),
  );
}

/** The library's message as a sentence. One that opens with a letter of the input keeps its case. */
export function inWords({ message }: Failure): string {
  const sentence = /^(a |[a-z]{2,} )/.test(message) ? capitalised(message) : message;
  return /[.?]$/.test(sentence) ? sentence : `${sentence}.`;
}

/** What stands between backticks is set as typed. */
export function message(failure: Failure): HTMLElement {
  const runs = inWords(failure).split(/`([^`]+)`/);
  return element(
    "p",
    {},
    ...runs.map((run, place) => (place % 2 ? element("code", {}, run) : run)),
  );
}

/** The place at fault, the cause, and a way to the option that would help. */
export function explained(failure: Failure, input: string, offer: (name: string) => void): Node {
  const made = element("div", { className: "failure" });
  if (failure.span) made.append(pointing(input, failure.span));
  made.append(message(failure));
  const name = failure.remedy ?? (failure.kind === "timeout" ? "timeout" : null);
  const remedy = ofWork.find((setting) => setting.name === name);
  if (remedy) {
    const onclick = (): void => offer(remedy.name);
    const label = `Set the option “${described(remedy).label.split(/[:,;]/)[0] ?? ""}”`;
    made.append(element("p", {}, element("button", { type: "button", onclick }, label)));
  }
  return made;
}
