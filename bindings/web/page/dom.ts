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
 * A place whose content belongs to one input. When the input changes, the content is replaced or
 * erased within a moment. Erased at once, it would flicker at every key.
 */
export class Slot {
  readonly #content: HTMLElement;
  readonly #moment: number;
  #erasing: ReturnType<typeof setTimeout> | undefined;

  constructor(id: string, milliseconds: number) {
    this.#content = part(id);
    this.#moment = milliseconds;
  }

  retire(): void {
    this.#content.ariaBusy = "true";
    this.#erasing ??= setTimeout(() => {
      // It keeps its room, so that what stands below does not jump.
      this.#content.style.minHeight = `${String(this.#content.offsetHeight)}px`;
      this.#content.replaceChildren();
    }, this.#moment);
  }

  /** Gives up that room. */
  vacate(): void {
    this.#content.style.minHeight = "";
  }

  fill(...children: Node[]): HTMLElement {
    clearTimeout(this.#erasing);
    this.#erasing = undefined;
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
