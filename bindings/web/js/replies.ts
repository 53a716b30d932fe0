/** The JSON that the commands answer with. Later versions may add keys. */

/** One expression in three notations. */
export interface Form {
  text: string;
  ascii: string;
  latex: string;
}

/** A value, with its correctly rounded parts unless it holds letters. */
export interface Value {
  value: Form;
  re?: string;
  im?: string;
}

export interface Root extends Value {
  kind: "radical" | "trig" | "closed" | "unsolvable" | "undecided" | (string & {});
  multiplicity: number;
  real?: boolean;
  /** Why it has no radicals, or why none were found. */
  reason?: string;
}

export interface Abbreviation {
  name: Form;
  value: Form;
}

export interface Step {
  sentence: Form;
  statements: Form[];
  where: Abbreviation[];
  table?: { headings: Form[]; rows: (Form | null)[][] };
}

export interface Reply {
  input: string;
  status: "ok";
  where: Abbreviation[];
  notes: string[];
  steps?: Step[];
  /** The named quantities of a method. */
  values?: Record<string, Form>;
  [key: string]: unknown;
}

/** An end of an interval; `null` lies at infinity. */
export type End = (Value & { closed: boolean }) | null;

export interface Solution extends Reply {
  variable: string;
  /** Of anything but a system. */
  roots?: Root[];
  /** Each stands for value + k·period. */
  families?: (Value & { period: Form })[];
  intervals?: { from: End; to: End }[];
  identity?: boolean;
  variables?: string[];
  solutions?: { values: Record<string, Value>; free: string[] }[];
}

export interface Simplified extends Reply {
  result: Value;
}

export interface MinimalPolynomial extends Reply {
  polynomial: Form;
  degree: number;
}

export interface Factorization extends Reply {
  product: Form;
  constant: Form;
  factors: { polynomial: Form; multiplicity: number }[];
}

export interface ApproximateRoots extends Reply {
  variable: string;
  roots: { re: string; im: string; real: boolean; multiplicity: number; value?: Form }[];
  /** Whether it is proved that no root is missing. */
  complete: boolean;
}

export interface Inspection extends Reply {
  variable: string;
  degree: number;
  discriminant: Form;
}

/** A worked example of one of the papers. */
export interface Example {
  id: string;
  source: string;
  place: string;
  input: string;
  misprint?: string;
  note?: string;
}

export interface Replay extends Reply {
  example: Example;
  /** An entry for each value that the paper prints. */
  comparison: Record<string, unknown>[];
  /** Whether each agrees with the computation, or differs from it just as the record says. */
  verified: boolean;
}
