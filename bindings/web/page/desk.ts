/** What the page can ask of its worker. */

import { SurdsError } from "../js/index.js";
import type { Answer, Block, CommandName, Figure, Replay, Surds } from "../js/index.js";
import type { Choices } from "./settings.js";

export interface Question {
  command: CommandName;
  input: string;
  choices: Choices;
}

/** An answer, ready to be set and to be copied. */
export interface Passage {
  blocks: Block[];
  latex: string;
  text: string;
  /** In the chosen format; or why the options for output cannot be followed. */
  source: { text: string } | { refusal: string };
}

export interface Drawing extends Figure {
  svg: string;
  tikz: string;
}

export interface Replayed extends Passage {
  record: Replay;
  /** The IDs of the examples on either side. */
  previous: string | undefined;
  next: string | undefined;
}

/** Enough for all that one input shows, so that a change of style or width solves nothing again. */
const ANSWERS_KEPT = 4;

/** The reason, if `write` refuses its options. */
function unlessRefused<T extends object>(write: () => T): T | { refusal: string } {
  try {
    return write();
  } catch (error) {
    if (error instanceof SurdsError && error.kind === "usage") return { refusal: error.message };
    throw error;
  }
}

function passage(answer: Answer<object>, { format, ...chosen }: Choices, points: number): Passage {
  // The steps are in the answer already, and as an option they would conflict with `bare`.
  const plain = { steps: undefined };
  const style = { ...chosen, ...plain };
  const written = (style: object): Omit<Passage, "source"> => ({
    blocks: answer.blocks(points, style),
    latex: answer.render({ ...style, format: "latex" }),
    text: answer.text(style),
  });
  const styled = unlessRefused(() => written(style));
  if ("refusal" in styled) return { ...written(plain), source: styled };
  const source = unlessRefused(() => ({
    text: format ? answer.render({ ...style, format }) : styled.latex,
  }));
  return { ...styled, source };
}

export class Desk {
  readonly #surds: Surds;
  readonly #kept = new Map<string, Answer<object>>();

  constructor(surds: Surds) {
    this.#surds = surds;
  }

  #answer(question: Question): Answer<object> {
    const key = JSON.stringify(question);
    const { command, input, choices } = question;
    const answer = this.#kept.get(key) ?? this.#surds.answer(command, input, choices);
    this.#kept.delete(key);
    this.#kept.set(key, answer);
    for (const [oldKey, old] of [...this.#kept].slice(0, -ANSWERS_KEPT)) {
      old.free();
      this.#kept.delete(oldKey);
    }
    return answer;
  }

  suitedTo(input: string): CommandName[] {
    return this.#surds.suitedTo(input);
  }

  passage(question: Question, style: Choices, points: number): Passage {
    return passage(this.#answer(question), style, points);
  }

  drawing(input: string, choices: Choices, style: Choices): Drawing {
    const answer = this.#answer({ command: "plot", input, choices });
    const tikz = unlessRefused(() => ({ text: answer.render({ ...style, format: "tikz" }) }));
    return {
      ...(answer.figure() ?? { panels: [], notes: [] }),
      svg: answer.render(),
      tikz: "text" in tikz ? tikz.text : answer.render({ format: "tikz" }),
    };
  }

  /** Whether a numerical method reaches a root, or an exact one takes the equation. */
  applies({ command, input, choices }: Question): boolean {
    if (command === "approx") return this.#surds.approx(input, choices).roots.length > 0;
    this.#surds.answer(command, input, choices).free();
    return true;
  }

  contents(points: number): Block[] {
    return this.#surds.contents(points);
  }

  replay(id: string, style: Choices, points: number): Replayed {
    const answer = this.#surds.replay(id);
    try {
      const record = JSON.parse(answer.render({ json: true })) as Replay;
      const ids = this.#surds.examples().map((example) => example.id);
      const place = ids.indexOf(record.example.id);
      return {
        ...passage(answer, style, points),
        record,
        previous: ids[place - 1],
        next: ids[place + 1],
      };
    } finally {
      answer.free();
    }
  }
}
