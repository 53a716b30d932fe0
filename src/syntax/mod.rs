//! Text to an expression tree, with spans into the text as it was typed.
//!
//! The text is respelled in one plain alphabet, freed from labels and closing punctuation, checked
//! against `grammar/equation.pest`, and built into an [`Expr`]. Where a spelling has one usual
//! reading it is taken and a note shows it; where it has none, the error says what to type.
//! Time and memory are linear in the length of the text.

mod brackets;
mod definitions;
mod frame;
mod functions;
mod labels;
mod latex;
mod lexicon;
mod number;
mod operand;
mod preamble;
mod product;
mod reader;
mod respell;
mod statement;
mod tokens;
mod tree;
mod unicode;
mod unknown;

pub(crate) use tree::{Expr, Kind};

use crate::budget::MAX_INPUT_BYTES;
use crate::error::{Error, Result};
use crate::form::{Sentence, Symbol};

/// An expression, or the two sides of an equation.
#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub(crate) left: Expr,
    pub(crate) right: Option<Expr>,
    /// The unknown, if the caller or the text names one, as `f(t) = …` does.
    pub(crate) unknown: Option<Symbol>,
    /// The readings that were taken where another was possible.
    pub(crate) notes: Vec<Sentence>,
}

/// What the letters stand for.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Conventions {
    /// The unknown that the user asked for. It is a letter even if it is i or e.
    pub(crate) unknown: Option<Symbol>,
    /// Whether e is always 2.718…. Otherwise it is a coefficient like a, except in a power
    /// such as eˣ.
    pub(crate) e_is_constant: bool,
}

pub(crate) fn parse(text: &str) -> Result<Parsed> {
    parse_with(text, Conventions::default())
}

pub(crate) fn parse_with(text: &str, conventions: Conventions) -> Result<Parsed> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(Error::limit("the input is longer than the limit of 1 MB"));
    }
    let mut notes = Vec::new();
    let source = respell::Source::new(text, &mut notes)?;
    let body = frame::body(&source, &mut notes);
    let conventions = Conventions {
        unknown: conventions.unknown.or(body.unknown),
        ..conventions
    };
    let tokens = tokens::read(&source, body.range)?;
    reader::Reader::new(&source, &tokens, conventions, notes).line()
}

impl Parsed {
    /// The left side less the right: what the equation sets to zero.
    pub(crate) fn difference(&self) -> Expr {
        match &self.right {
            Some(right) if !right.is_integer(0) => {
                Expr::sum(vec![self.left.clone(), right.clone().negated(right.span)])
            }
            _ => self.left.clone(),
        }
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = &Expr> {
        std::iter::once(&self.left).chain(&self.right)
    }
}
