//! Text to statements and expression trees, with spans into the text as it was typed.
//!
//! The text is respelled in one plain alphabet (`respell`), freed from labels and closing
//! punctuation (`frame`), and has its `words` and `separators` marked. `grammar/equation.pest` then
//! builds its tree, which `lower` turns into an [`Input`]. Where a spelling has one usual reading it
//! is taken and a note shows it; where it has none, the error says what to type.
//! Time and memory are linear in the length of the text.

mod definitions;
mod diagnosis;
mod expanded;
mod frame;
mod grammar;
mod input;
mod latex;
mod lexicon;
mod lower;
mod respell;
mod separators;
mod source;
mod statement;
mod tree;
mod typed;
mod unicode;
mod unknown;
mod words;

pub(crate) use input::{Input, Parsed, Reading};
pub(crate) use statement::{Bound, Bounds, Comparison, Link, Relation, Statement};
pub(crate) use tree::{Expr, Kind};

use crate::budget::MAX_INPUT_BYTES;
use crate::error::{Error, Result};
use crate::form::{Form, Symbol};

/// The note on an angle that looks like a number of degrees.
pub(crate) const IN_RADIANS: &str = "Angles are read in radians; type ° after one for degrees.";

/// What the letters and names stand for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Conventions {
    /// The unknowns that the user asked for. Each is a letter even if it is i or e.
    pub(crate) unknowns: Vec<Symbol>,
    /// Whether e is always 2.718…. Otherwise it is a coefficient like a, except in a line with a
    /// logarithm or a power such as eˣ.
    pub(crate) e_is_constant: bool,
    /// Whether to read as a schoolbook does: an odd root is real however it is written, and log is
    /// to base 10.
    pub(crate) textbook: bool,
}

impl Conventions {
    /// Where a number is expected, e is one.
    pub(crate) const OF_CONSTANTS: Self = Self {
        unknowns: Vec::new(),
        e_is_constant: true,
        textbook: false,
    };
}

/// One equation or expression, by the usual conventions.
pub(crate) fn parse(text: &str) -> Result<Parsed> {
    read(text, &Conventions::default())?.into_equation()
}

pub(crate) fn read(text: &str, conventions: &Conventions) -> Result<Input> {
    read_with(text, conventions, &no_root)
}

/// A root that the text names by its place, as `RootOf(x^2 - 2, 1)` does.
pub(crate) struct IndexedRoot {
    pub(crate) polynomial: Expr,
    /// Counted from 0, and a multiple root as often as it occurs.
    pub(crate) place: usize,
    pub(crate) counted_by: System,
}

/// All systems put the real roots first and ascending, but each has its own order of the others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum System {
    Surds,
    /// It agrees with surds, unless several conjugate pairs share a real part.
    Mathematica,
    Sympy,
}

/// Gives such a root in radicals. Solving lies above reading, so the caller supplies it.
pub(crate) type FindRoot<'a> = &'a dyn Fn(IndexedRoot) -> Result<Form>;

fn no_root(_: IndexedRoot) -> Result<Form> {
    Err(Error::unsupported(
        "a root named by its place is not read here: give it in radicals",
    ))
}

pub(crate) fn read_with(
    text: &str,
    conventions: &Conventions,
    find_root: FindRoot,
) -> Result<Input> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(Error::limit("the input is longer than the limit of 1 MB"));
    }
    let Some(statement) = expanded::statement(text) else {
        return read_by_grammar(text, conventions, find_root);
    };
    Ok(Input {
        statement,
        unknowns: conventions.unknowns.clone(),
        notes: Vec::new(),
        in_degrees: false,
    })
}

fn read_by_grammar(text: &str, conventions: &Conventions, find_root: FindRoot) -> Result<Input> {
    let mut notes = Vec::new();
    let source = respell::respell(text, &mut notes)?;
    let source = frame::without_row_labels(source, &mut notes);
    let body = frame::body(&source, &mut notes);
    if body.range.is_empty() {
        let message = "the input is empty: type an equation such as x^2 = 2";
        return Err(source.error(message, 0..source.text().len()));
    }
    let source = separators::mark(words::mark(source.narrowed(body.range))?);
    let pairs = grammar::parse(grammar::Rule::line, &source)?;
    let mut conventions = conventions.clone();
    if conventions.unknowns.is_empty() {
        conventions.unknowns = body.unknowns;
    }
    let mut input = lower::line(&source, &pairs, &conventions, find_root, notes)?;
    if !conventions.unknowns.is_empty() {
        input.unknowns = conventions.unknowns;
    }
    Ok(input)
}

/// `LO..HI`, which holds its ends and may leave either out, or an interval as books write it, such
/// as `[0, 2pi)`. In the ends e is the constant. Spans in them, and in an error, mean nothing.
pub(crate) fn read_interval(text: &str) -> Result<Bounds> {
    let end = |typed| {
        if str::trim(typed).is_empty() {
            "∞"
        } else {
            typed
        }
    };
    let text = match text.split_once("..") {
        Some((low, high)) => format!("∈[{};{}]", end(low), end(high)),
        None if text.contains([',', ';']) => format!("∈{text}"),
        None => {
            return Err(Error::unsupported(
                "an interval is written as 0..1 or as [0, 1)",
            ));
        }
    };
    let source = separators::mark(words::mark(respell::respell(&text, &mut Vec::new())?)?);
    lower::interval(&source, &grammar::parse(grammar::Rule::range, &source)?[0])
}

#[cfg(test)]
mod tests;
