//! Displayed statements: rows of `align*`, aligned at their first relation and filled greedily.

use super::flow::{Flow, Piece};
use super::{paragraph, width};
use crate::form::{Form, Relation, Statement};
use crate::print::Notation::Latex;
use crate::print::document::Line;
use crate::print::names::Definition;
use crate::print::spell::spelled;

/// Statements are aligned at their relations only if no left side is wider than this.
const WIDEST_LEFT_SIDE: f64 = 70.0;
/// The indent of a row that goes on with the row above.
const QUAD: f64 = 10.0;
/// A page can end between two environments, whether or not the paper allows breaks inside one.
const ROWS_TOGETHER: usize = 16;

#[derive(Default)]
pub(super) struct Display {
    rows: Vec<String>,
    /// The width of the left sides; `None` if whole statements are set flush left.
    margin: Option<f64>,
}

impl Display {
    fn aligning<'a>(statements: impl Iterator<Item = &'a Statement>) -> Self {
        let left_side = |statement: &Statement| match statement.rest.first() {
            Some(_) => width::of(&statement.first),
            None => f64::INFINITY,
        };
        let widest = statements.map(left_side).fold(0.0, f64::max);
        Self {
            rows: Vec::new(),
            margin: (widest <= WIDEST_LEFT_SIDE).then_some(widest),
        }
    }

    pub(super) fn of_statements(statements: &[Statement]) -> Self {
        let mut display = Self::aligning(statements.iter());
        for statement in statements {
            display.add(statement, None);
        }
        display
    }

    pub(super) fn of_definitions(definitions: &[Definition]) -> Self {
        let statement = |entry: &Definition| entry.name.clone().equals(entry.value.clone());
        Self::of_statements(&definitions.iter().map(statement).collect::<Vec<_>>())
    }

    pub(super) fn of_results(lines: &[Line]) -> Self {
        let mut display = Self::aligning(lines.iter().map(|line| &line.statement));
        for line in lines {
            let mut statement = line.statement.clone();
            let then = |relation, form: &Option<Form>| form.clone().map(|form| (relation, form));
            statement
                .rest
                .extend(then(Relation::Equal, &line.alternative));
            statement.rest.extend(then(Relation::About, &line.decimal));
            let remark = line.remark.as_ref().map(|remark| Piece {
                latex: format!(r" \quad \text{{({})}}", paragraph(remark)),
                width: width::of_sentence(remark) + 2.0 * QUAD,
                ends_line: false,
            });
            display.add(&statement, remark);
        }
        display
    }

    fn add(&mut self, statement: &Statement, remark: Option<Piece>) {
        let room = width::LINE - self.margin.unwrap_or(0.0);
        let side = |add: &dyn Fn(&mut Flow)| {
            let mut flow = Flow::new(room - QUAD);
            add(&mut flow);
            flow.finish()
        };
        let mut sides = Vec::new();
        let mut row = match self.margin {
            Some(_) => format!("{} &", spelled(&statement.first, Latex)),
            None => {
                sides.push(side(&|flow| flow.form(&statement.first)));
                "&".to_owned()
            }
        };
        for (relation, form) in &statement.rest {
            sides.push(side(&|flow| flow.relation(*relation, form)));
        }
        sides.extend(remark.map(|remark| vec![remark]));
        let mut taken = 0.0;
        for pieces in sides {
            // A side that does not fit after the last one starts a row of its own.
            let side_width: f64 = pieces.iter().map(|piece| piece.width).sum();
            for (place, piece) in pieces.iter().enumerate() {
                let needed = if place == 0 { side_width } else { piece.width };
                if taken > 0.0 && taken + needed > room {
                    let is_indented = place > 0 || self.margin.is_none();
                    let start = if is_indented { r"&\quad " } else { "&" };
                    self.rows
                        .push(std::mem::replace(&mut row, start.to_owned()));
                    taken = if is_indented { QUAD } else { 0.0 };
                }
                let starts_row = row.ends_with('&') || row.ends_with(r"&\quad ");
                row.push_str(if starts_row {
                    piece.latex.trim_start()
                } else {
                    &piece.latex
                });
                taken = if piece.ends_line {
                    room
                } else {
                    taken + piece.width
                };
            }
        }
        self.rows.push(row);
    }

    pub(super) fn write(&self, out: &mut String) {
        for rows in self.rows.chunks(ROWS_TOGETHER) {
            out.extend([
                "\\begin{align*}\n",
                &rows.join(" \\\\\n"),
                "\n\\end{align*}\n",
            ]);
        }
    }
}
