//! Cells and tables of numerical working.

use std::cmp::Ordering;

use crate::arith::{ComplexBall, RealBall};
use crate::form::{Form, Sentence, Table};

/// A longer table keeps this many rows, and its last one.
const MAX_ROWS: usize = 30;

pub(crate) fn cell(form: impl Into<Form>) -> Sentence {
    Sentence::of(form.into())
}

pub(crate) fn sign_cell(sign: Ordering) -> Sentence {
    Sentence::new(match sign {
        Ordering::Less => "−",
        Ordering::Equal => "0",
        Ordering::Greater => "+",
    })
}

/// A value of the working, to at most `digits` digits and to no more than its ball holds. A part
/// that may be 0, or is too small to matter beside the other, is left out.
pub(crate) fn figure(value: &ComplexBall, digits: usize) -> Form {
    let least = value.size().shifted(-4 * digits as i64 - 40);
    let part = |part: &RealBall| {
        (!part.contains_zero() && part.size() > least).then(|| real_figure(part, digits))
    };
    let im = part(&value.im).map(|im| im * Form::imaginary_unit());
    part(&value.re)
        .into_iter()
        .chain(im)
        .reduce(|re, im| re + im)
        .unwrap_or_else(|| 0.into())
}

/// Trailing zeros are dropped if a dozen more would follow.
fn real_figure(value: &RealBall, digits: usize) -> Form {
    let held = (value.accuracy().clamp(4, 1 << 20) as usize * 3 / 10).min(digits + 12);
    let is_short = value.size().exponent().abs() < 64 && held > digits;
    let longer = is_short.then(|| value.midpoint_decimal(held).to_rational());
    Form::decimal(&match longer {
        Some(longer) => longer.to_decimal(digits),
        None => value.midpoint_decimal(digits.min(held)).to_string(),
    })
}

/// The rows of an iteration, of which only those that will be shown are kept.
pub(crate) struct Log<Row> {
    rows: Vec<Row>,
    count: usize,
}

impl<Row> Log<Row> {
    pub(crate) fn new() -> Self {
        Self {
            rows: Vec::new(),
            count: 0,
        }
    }

    pub(crate) fn push(&mut self, row: Row) {
        self.rows.truncate(MAX_ROWS);
        self.rows.push(row);
        self.count += 1;
    }

    /// The rows that follow each other from the first.
    pub(crate) fn opening(&self) -> &[Row] {
        &self.rows[..self.rows.len().min(MAX_ROWS)]
    }

    /// Numbered from `first` in a column of their own, with dots where rows are left out.
    pub(crate) fn to_table(
        &self,
        first: i64,
        headings: Vec<Sentence>,
        cells: impl Fn(&Row) -> Vec<Sentence>,
    ) -> Table {
        let numbered = |number: usize, row| {
            [cell(first + number as i64)]
                .into_iter()
                .chain(cells(row))
                .map(Some)
                .collect()
        };
        let mut rows: Vec<_> = self
            .opening()
            .iter()
            .enumerate()
            .map(|(number, row)| numbered(number, row))
            .collect();
        rows.extend((self.count > MAX_ROWS + 1).then(|| vec![Some("…".into())]));
        rows.extend(
            self.rows
                .get(MAX_ROWS)
                .map(|last| numbered(self.count - 1, last)),
        );
        Table {
            headings: [cell(Form::letter('n'))]
                .into_iter()
                .chain(headings)
                .collect(),
            rows,
        }
    }
}
