import { announce, element } from "./dom.js";

const CONFIRMATION_MS = 1500;

/** Outside a secure context there is no `navigator.clipboard`, only the old command. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return isCopied;
  }
}

/** A button that copies what `source` gives at the time, if there is anything yet. */
export function copyButton(label: string, source: () => string | undefined): HTMLButtonElement {
  const button = element("button", { type: "button" }, label);
  const confirm = (isCopied: boolean): void => {
    button.dataset.outcome = isCopied ? "Copied" : "Not copied";
    announce(isCopied ? `${label}: copied.` : "Nothing was copied.");
    setTimeout(() => delete button.dataset.outcome, CONFIRMATION_MS);
  };
  button.addEventListener("click", () => {
    const text = source();
    if (text === undefined) confirm(false);
    else void copy(text).then(confirm);
  });
  return button;
}
