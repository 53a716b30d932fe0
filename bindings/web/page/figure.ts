import { copyButton } from "./copying.js";
import type { Drawing } from "./desk.js";
import { element } from "./dom.js";

/** The library's SVG holds shapes and escaped text only. Inline, it takes the fonts of the page. */
function panel(source: string, label: string): HTMLElement {
  const picture = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  picture.querySelector("title")?.remove();
  picture.setAttribute("aria-label", label);
  const made = element("div", { className: "panel" }, picture);
  made.style.setProperty("--width", picture.getAttribute("width"));
  return made;
}

function save(svg: string): void {
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  element("a", { href, download: "surds.svg" }).click();
  URL.revokeObjectURL(href);
}

export function figure({ panels, notes, svg, tikz }: Drawing, input: string): HTMLElement {
  const isPair = panels.length === 2;
  const labels = isPair
    ? [`The graph of ${input}`, "Its roots in the complex plane"]
    : [`A plot of ${input}`];
  const caption = [...(isPair ? ["The graph, and the roots in the complex plane."] : []), ...notes];
  const tools = [
    copyButton("Copy TikZ", () => tikz),
    element("button", { type: "button", onclick: () => save(svg) }, "Save SVG"),
  ];
  return element(
    "figure",
    {},
    element("div", { className: "panels" }, ...panels.map((one, k) => panel(one, labels[k] ?? ""))),
    element(
      "figcaption",
      {},
      ...caption.map((words) => element("p", {}, words)),
      element("p", { className: "tools" }, ...tools),
    ),
  );
}
