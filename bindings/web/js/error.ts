export type ErrorKind =
  | "syntax"
  | "undefined"
  | "unsupported"
  | "limit"
  | "timeout"
  | "interrupted"
  | "internal"
  | "usage";

/** The part of the input at fault, as indices for `String.prototype.slice`. */
export interface Span {
  start: number;
  end: number;
}

/** An error as plain data, which can pass between threads. */
export interface Failure {
  kind: ErrorKind;
  message: string;
  span?: Span | null;
  /** The name of an option with which the request could be answered. */
  remedy?: string | null;
  /** The line that the command prints for it with `--json`. */
  json?: string | null;
}

/** Why a request got no answer. */
export class SurdsError extends Error implements Failure {
  override readonly name = "SurdsError";
  readonly kind: ErrorKind;
  readonly span: Span | null;
  readonly remedy: string | null;
  readonly json: string | null;

  constructor(failure: Failure) {
    super(failure.message);
    this.kind = failure.kind;
    this.span = failure.span ?? null;
    this.remedy = failure.remedy ?? null;
    this.json = failure.json ?? null;
  }
}
