//! The answer of `minpoly`.

use num_bigint::BigInt;
use serde_json::Value;

use super::{Question, printable};
use crate::form::{Form, Sentence};
use crate::poly::IntPoly;
use crate::print::json::{self, Reply};
use crate::print::{Document, Line, Style};

/// The polynomial of least degree with the given roots: integer coefficients with no common
/// divisor, and a positive leading one.
///
/// ```
/// let answer = surds::Solver::new().minimal_polynomial("(1 + sqrt(5))/2")?;
/// assert_eq!(answer.coefficients(), [1, -1, -1].map(Into::into));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MinimalPolynomial {
    input: Question,
    polynomial: IntPoly,
    notes: Vec<Sentence>,
}

impl MinimalPolynomial {
    pub(crate) fn new(input: Question, polynomial: IntPoly) -> Self {
        Self {
            input,
            polynomial,
            notes: Vec::new(),
        }
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = Sentence>) -> Self {
        self.notes.extend(notes);
        self
    }

    /// The polynomial in x.
    pub fn form(&self) -> Form {
        self.polynomial.to_form(&Form::letter('x'))
    }

    /// The degree. For one number, it is that of the number over the rationals.
    pub fn degree(&self) -> usize {
        self.polynomial.degree()
    }

    /// The coefficients, from the leading one down to the constant term.
    pub fn coefficients(&self) -> Vec<BigInt> {
        self.polynomial.to_big_descending()
    }

    /// How doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    fn document(&self, _style: &Style) -> Document {
        Document::new()
            .spelled_out([Line::new(self.form())])
            .paragraphs(&self.notes)
    }

    fn json(&self, _style: &Style) -> String {
        Reply::new(self.input.text())
            .set("where", Value::Array(Vec::new()))
            .set("notes", self.notes())
            .set("polynomial", json::form(&self.form()))
            .set("degree", self.degree())
            .finish()
    }
}

printable!(MinimalPolynomial);
