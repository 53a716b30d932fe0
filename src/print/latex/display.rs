//! Displayed lines: rows that are aligned at their first relation and filled greedily.

use super::flow::{Flow, Piece};
use super::width;
use crate::form::{Relation, Sentence, Statement};
use crate::print::Notation::Latex;
use crate::print::prose::{self, Run};
use crate::print::spell::spelled;
use crate::print::{Environment, Line};

/// Statements are aligned at their relations only if no left side takes more of a line than this.
const WIDEST_LEFT_SIDE: f64 = 0.21;
/// The indent of a row that goes on with the row above.
const QUAD: f64 = 10.0;
/// The room for an equation's number.
const NUMBER: f64 = 28.0;
/// A page can end between two environments, whether or not the paper allows breaks inside one.
const ROWS_TOGETHER: usize = 16;

/// After an alignment tab or a word, TeX would space a leading minus as a subtraction.
const BEFORE_SIGN: &str = r"\mathopen{}";

pub(super) struct Display {
    rows: Vec<Row>,
    line: f64,
    /// The width of the left sides.
    margin: f64,
}

/// What stands before the point of alignment and after it.
#[derive(Default)]
struct Row {
    left: String,
    right: String,
    is_continued: bool,
    /// Whether it goes on with the row above.
    continues: bool,
}

impl Line {
    /// Its statements, each after its joint, with the other writing and the decimals chained on.
    pub(super) fn displayed(&self) -> Vec<(&'static str, Statement)> {
        let mut statements = vec![("", self.statement.clone())];
        statements.extend_from_slice(&self.further);
        let mut decimals = self.decimals.iter().cloned();
        if let Some((_, last)) = statements.last_mut() {
            let alternative = self.alternative.iter().cloned();
            last.rest
                .extend(alternative.map(|form| (Relation::Equal, form)));
            last.rest
                .extend(decimals.next().map(|form| (self.closeness, form)));
        }
        statements.extend(decimals.map(|form| (",", form.into())));
        statements
    }
}

impl Display {
    pub(super) fn new(lines: &[Line], line: f64, environment: Environment) -> Self {
        use Environment::{Align, Equation, Gather};
        let is_numbered = matches!(environment, Align | Equation | Gather);
        let mut display = Self {
            rows: Vec::new(),
            line: line - if is_numbered { NUMBER } else { 0.0 },
            margin: 0.0,
        };
        display.add_aligned(lines);
        display
    }

    /// For groups of rows that are added in turn, and so must leave room for any left side.
    pub(super) fn of_parts(line: f64) -> Self {
        Self {
            rows: Vec::new(),
            line,
            margin: line * WIDEST_LEFT_SIDE,
        }
    }

    pub(super) fn add_aligned(&mut self, lines: &[Line]) {
        let left_side = |line: &Line| match line.statement.rest.first() {
            Some(_) => width::of(&line.statement.first),
            None => f64::INFINITY,
        };
        let widest = lines.iter().map(left_side).fold(0.0, f64::max);
        // Inequalities and lists share no relation to align.
        let is_assignment = |line: &Line| line.statement.value().is_some();
        let is_mixed = lines
            .iter()
            .any(|line| line.number.is_none() && !line.further.is_empty() && !is_assignment(line));
        if widest > self.line * WIDEST_LEFT_SIDE || is_mixed {
            return self.add_flush(lines);
        }
        self.margin = self.margin.max(widest);
        lines.iter().for_each(|line| self.add(line, true));
    }

    pub(super) fn add_flush(&mut self, lines: &[Line]) {
        lines.iter().for_each(|line| self.add(line, false));
    }

    fn room(&self) -> f64 {
        self.line - self.margin
    }

    fn side(&self, add: impl FnOnce(&mut Flow)) -> Vec<Piece> {
        let mut flow = Flow::new(self.room() - 2.0 * QUAD);
        add(&mut flow);
        flow.finish()
    }

    fn add(&mut self, line: &Line, is_aligned: bool) {
        let (mut sides, mut left): (Vec<Vec<Piece>>, _) = (Vec::new(), String::new());
        for (joint, statement) in line.displayed() {
            if joint.is_empty() {
                match is_aligned {
                    true => left = spelled(&statement.first, Latex),
                    false => sides.push(self.side(|flow| flow.form(&statement.first))),
                }
                let rest = statement.rest.iter();
                sides.extend(
                    rest.map(|(relation, form)| self.side(|flow| flow.relation(*relation, form))),
                );
                continue;
            }
            if let Some(last) = sides
                .last_mut()
                .and_then(|side| side.last_mut())
                .filter(|_| joint == ",")
            {
                last.latex.push(',');
                last.width += width::DIGIT;
            }
            sides.push(self.side(|flow| {
                match joint {
                    "," => flow.open(r"\quad ", QUAD),
                    word => flow.open(
                        &format!(r" \quad \text{{{word}}} \quad "),
                        2.0 * QUAD + width::of_words(word),
                    ),
                }
                if joint != "," && statement.first.negated_part().is_some() {
                    flow.open(BEFORE_SIGN, 0.0);
                }
                flow.statement(&statement);
            }));
        }
        sides.extend(line.remark.iter().map(|remark| {
            let mut bracketed = remark.clone();
            bracketed.words = format!("({})", remark.words).into();
            match width::of_sentence(&bracketed) + 2.0 * QUAD > self.room() {
                true => self.prose_pieces(&bracketed),
                false => vec![Piece {
                    latex: format!(r" \quad {}", super::table::in_formula(&bracketed)),
                    width: width::of_sentence(&bracketed) + QUAD,
                    ends_line: false,
                }],
            }
        }));
        self.fill(left, sides, is_aligned);
    }

    pub(super) fn add_prose(&mut self, sentence: &Sentence) {
        let words = self
            .prose_pieces(sentence)
            .into_iter()
            .map(|word| vec![word]);
        let start = self.rows.len();
        self.fill(String::new(), words.collect(), true);
        for row in &mut self.rows[start..] {
            row.right = row.right.replace(r"}\text{", "");
        }
    }

    /// Each word as `\text`, and the formulas between them.
    fn prose_pieces(&self, sentence: &Sentence) -> Vec<Piece> {
        let word = |word: &str| Piece {
            latex: format!(r"\text{{{}}}", prose::words(word, Latex)),
            width: width::of_words(word),
            ends_line: false,
        };
        let mut pieces = Vec::new();
        for run in prose::runs(sentence) {
            match run {
                Run::Words(words) => pieces.extend(words.split_inclusive(' ').map(word)),
                Run::Mathematics(statement) => {
                    pieces.extend(self.side(|flow| flow.statement(statement)));
                    // The space keeps its last brace from being taken for that of a `\text`.
                    pieces
                        .iter_mut()
                        .rev()
                        .take(1)
                        .for_each(|last| last.latex.push(' '));
                }
            }
        }
        pieces
    }

    /// A side that does not fit after the last one starts a row of its own.
    fn fill(&mut self, left: String, sides: Vec<Vec<Piece>>, is_aligned: bool) {
        let room = self.room();
        let (mut row, mut taken) = (
            Row {
                left,
                ..Row::default()
            },
            0.0,
        );
        let mut starts_row = true;
        for pieces in sides {
            let side_width: f64 = pieces.iter().map(|piece| piece.width).sum();
            for (place, piece) in pieces.iter().enumerate() {
                let needed = if place == 0 { side_width } else { piece.width };
                if !starts_row && taken + needed > room {
                    row.is_continued = true;
                    self.rows.push(std::mem::take(&mut row));
                    row.continues = true;
                    let is_indented = (place > 0 || !is_aligned) && !piece.latex.contains(r"\quad");
                    row.right.push_str(if is_indented { r"\quad " } else { "" });
                    (taken, starts_row) = (if is_indented { QUAD } else { 0.0 }, true);
                }
                row.right.push_str(match std::mem::take(&mut starts_row) {
                    true => piece.latex.trim_start(),
                    false => &piece.latex,
                });
                taken = if piece.ends_line {
                    room
                } else {
                    taken + piece.width
                };
            }
        }
        self.rows.extend((!starts_row).then_some(row));
    }

    pub(super) fn write(&self, out: &mut String, environment: Environment) {
        use Environment::*;
        let name = environment.name();
        let together = if environment == Aligned {
            usize::MAX
        } else {
            ROWS_TOGETHER
        };
        for rows in self.rows.chunks(together) {
            let is_equation = matches!(environment, Equation | EquationStar);
            let is_nested = is_equation && rows.len() > 1;
            let has_tabs = is_nested || matches!(environment, Align | AlignStar | Aligned);
            let row = |row: &Row| {
                let gap = if row.left.is_empty() { "" } else { " " };
                let tab = if has_tabs { "&" } else { "" };
                let opens_with_sign = has_tabs && !row.continues && row.right.starts_with('-');
                let guard = if opens_with_sign { BEFORE_SIGN } else { "" };
                let has_no_number = row.is_continued && matches!(environment, Align | Gather);
                let end = if has_no_number { r" \notag" } else { "" };
                format!("{}{gap}{tab}{guard}{}{end}", row.left, row.right.trim_end())
            };
            let mut body = rows.iter().map(row).collect::<Vec<_>>().join(" \\\\\n");
            if is_nested {
                body = format!("\\begin{{aligned}}\n{body}\n\\end{{aligned}}");
            }
            out.push_str(&format!("\\begin{{{name}}}\n{body}\n\\end{{{name}}}\n"));
        }
    }
}
