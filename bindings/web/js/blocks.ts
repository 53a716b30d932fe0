/** An answer laid out for a page: its words as text, and its formulas as LaTeX. */

export type Sentence = ({ text: string } | { latex: string })[];

export interface Table {
  headings: Sentence[];
  rows: Sentence[][];
  /** For each column. */
  flush_left: boolean[];
}

export interface Block {
  /** A heading is the input, as it was read. */
  role: "heading" | "paragraph" | "step" | "results";
  sentence: Sentence;
  /** Each an `align*`. */
  displays: string[];
  table: Table | null;
  /** Displays that define its abbreviations. */
  where: string[];
}

export interface Figure {
  /** Each a whole SVG document. */
  panels: string[];
  /** What the picture cannot show. */
  notes: string[];
}
