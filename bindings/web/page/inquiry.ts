import type { CommandName } from "../generated/options.js";
import type { Problem } from "./address.js";
import type { Desk, Passage, Question } from "./desk.js";
import type { Engine, Outcome } from "./engine.js";
import { ofOutput, ofWork, taken, type Choices } from "./settings.js";

/** The calls to the worker that are made for one state of the page, and that end with it. */
export class Inquiry {
  constructor(
    private readonly engine: Engine,
    readonly problem: Problem,
    /** The room for a formula. */
    readonly points: number,
    readonly signal: AbortSignal,
  ) {}

  call<Name extends keyof Desk>(
    name: Name,
    ...operands: Parameters<Desk[Name]>
  ): Promise<Outcome<ReturnType<Desk[Name]>>> {
    return this.engine.call(this.signal, name, ...operands);
  }

  question(command: CommandName, more: Choices = {}): Question {
    const { input, choices } = this.problem;
    return { command, input, choices: { ...taken(command, ofWork, choices), ...more } };
  }

  style(command: CommandName): Choices {
    return taken(command, ofOutput, this.problem.choices);
  }

  passage(command: CommandName, more?: Choices): Promise<Outcome<Passage>> {
    return this.call("passage", this.question(command, more), this.style(command), this.points);
  }
}
