/** Keeps formulas within the page: by the library's line breaks, then by size, then by scrolling. */

/** The library keeps this many points free against TeX's overfull lines, which here can shrink. */
const RESERVE = 25;
const SMALLEST = 0.8;

/** The room for a display, in points of 10 pt type, which is how the library breaks its lines. */
export function pointsIn(column: HTMLElement): number {
  const style = getComputedStyle(column);
  const indent = parseFloat(style.getPropertyValue("--indent"));
  return Math.floor(10 * (column.clientWidth / parseFloat(style.fontSize) - indent)) + RESERVE;
}

const fitted = new WeakSet<Element>();
let isDue = false;

function fit(boxes: HTMLElement[]): void {
  for (const box of boxes) {
    fitted.add(box);
    box.style.removeProperty("--scale");
  }
  const scales = boxes.map((box) => ({ box, scale: box.clientWidth / box.scrollWidth }));
  for (const { box, scale } of scales.filter(({ scale }) => scale < 1)) {
    box.style.setProperty("--scale", String(Math.max(0.98 * scale, SMALLEST)));
  }
  // What scrolls must be within reach of the keyboard.
  for (const box of boxes.filter((box) => box.scrollWidth > box.clientWidth)) box.tabIndex = 0;
}

function all(): HTMLElement[] {
  return Array.from(document.querySelectorAll<HTMLElement>(".scrolls"));
}

/** Fits what is new, before it is painted. A table may have grown since it was last seen. */
export function fitSoon(): void {
  if (isDue) return;
  isDue = true;
  requestAnimationFrame(() => {
    isDue = false;
    fit(all().filter((box) => !fitted.has(box) || box.firstChild instanceof HTMLTableElement));
  });
}

document.fonts.addEventListener("loadingdone", () => fit(all()));
