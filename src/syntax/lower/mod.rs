//! Lowers the grammar's pairs to statements and expressions, from a whole `statement` down to a
//! single `number`. On the way it notes or refuses what could be meant in two ways.

mod expression;
mod factor;
mod function;
mod joint;
mod number;
mod statement;

use std::cell::{Cell, RefCell};

use super::grammar::{Navigate, Pair};
use super::source::Source;
use super::{Conventions, Expr, Input, diagnosis};
use crate::error::{Error, Result, Span};
use crate::form::{Sentence, Symbol};

/// The readings of a long input that are shown one by one.
const MOST_NOTES: usize = 8;

/// The cells let the closures of the Pratt parser share it.
pub(super) struct Reader<'a> {
    source: &'a Source<'a>,
    conventions: &'a Conventions,
    notes: RefCell<Vec<Sentence>>,
    /// The unknowns that the text names.
    named: RefCell<Vec<Symbol>>,
    /// The digits of all numbers so far, with their exponents written out.
    digits_read: Cell<usize>,
    in_degrees: Cell<bool>,
    has_ln: bool,
}

impl<'a> Reader<'a> {
    pub(super) fn new(
        source: &'a Source,
        conventions: &'a Conventions,
        notes: Vec<Sentence>,
    ) -> Self {
        Self {
            source,
            conventions,
            notes: notes.into(),
            named: RefCell::default(),
            digits_read: Cell::new(0),
            in_degrees: Cell::new(false),
            has_ln: source.text().contains("‹ln›"),
        }
    }

    pub(super) fn line(self, pairs: &[Pair]) -> Result<Input> {
        let statement = self.statement(pairs, false)?;
        Ok(Input {
            statement,
            unknowns: self.named.into_inner(),
            notes: self.notes.into_inner(),
            in_degrees: self.in_degrees.get(),
        })
    }

    fn span(&self, pair: &Pair) -> Span {
        self.source.span(pair.range())
    }

    /// The rest of the line.
    fn after(&self, pair: &Pair) -> &'a str {
        &self.source.text()[pair.range().end..]
    }

    fn quote(&self, pair: &Pair) -> String {
        self.source.quote(pair.range())
    }

    fn misplaced(&self, pair: &Pair) -> Error {
        diagnosis::misplaced(self.source, pair.range())
    }

    /// Shows the reading that was taken, in the `{}` of `words`.
    fn show_reading(&self, words: &'static str, reading: &Expr) {
        let is_wanted = |notes: &[Sentence]| {
            notes.len() < MOST_NOTES || notes.iter().all(|note| note.words != words)
        };
        if is_wanted(&self.notes.borrow()) {
            self.note(Sentence::new(words).with(reading.to_form()));
        }
    }

    fn note(&self, note: impl Into<Sentence>) {
        let (note, mut notes) = (note.into(), self.notes.borrow_mut());
        if !notes.contains(&note) {
            notes.push(note);
        }
    }
}
