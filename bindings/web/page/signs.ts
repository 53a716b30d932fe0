import { element, part } from "./dom.js";

/** What a phone's keyboard hides or lacks, each with its name. */
const SIGNS = {
  "^": "power",
  "√": "square root",
  "(": "opening bracket",
  ")": "closing bracket",
  "/": "over",
  "+": "plus",
  "-": "minus",
  "=": "equals",
  "<": "less than",
};

/** A row of keys beneath the box. The style sheet shows it on touch screens only. */
export function offerSigns(box: HTMLTextAreaElement): void {
  const key = ([sign, name]: [string, string]): HTMLElement => {
    const button = element("button", { type: "button", ariaLabel: name }, sign);
    // The box keeps the focus, and so the phone its keyboard.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => {
      box.setRangeText(sign, box.selectionStart, box.selectionEnd, "end");
      box.focus();
      box.dispatchEvent(new Event("input"));
    });
    return button;
  };
  part("signs").append(...Object.entries(SIGNS).map(key));
}
