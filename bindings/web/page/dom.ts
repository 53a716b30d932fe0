/** Building blocks of the page. Strings become text nodes, never markup. */

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

export function part(id: string): HTMLElement {
  return byId(id, HTMLElement);
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise<void>((resolve) => setTimeout(resolve, milliseconds)).then(() =>
    signal.throwIfAborted(),
  );
}

/**
 * A place whose content belongs to one input. It is emptied as soon as the input changes; so that
 * the page does not jump at every key, an inert ghost keeps its room and fades.
 */
export class Slot {
  readonly #content: HTMLElement;
  #ghost: HTMLElement | null = null;

  constructor(id: string) {
    this.#content = part(id);
  }

  retire(): void {
    this.#content.ariaBusy = "true";
    if (!this.#content.hasChildNodes()) return;
    this.vacate();
    this.#ghost = element("div", { className: "ghost", inert: true }, ...this.#content.childNodes);
    this.#content.after(this.#ghost);
  }

  /** Gives up the room that the ghost kept. */
  vacate(): void {
    this.#ghost?.remove();
  }

  fill(...children: Node[]): HTMLElement {
    this.vacate();
    this.#content.ariaBusy = "false";
    this.#content.replaceChildren(...children);
    return this.#content;
  }
}

let announcement: ReturnType<typeof setTimeout> | undefined;

/** Tells a screen reader. With a delay, only the last of several announcements is heard. */
export function announce(words: string, delay = 0): void {
  clearTimeout(announcement);
  announcement = setTimeout(() => (part("status").textContent = words), delay);
}
