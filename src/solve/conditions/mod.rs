//! Equations whose roots must meet conditions: the unknown stands in a denominator, under a radical
//! or between bars, or the coefficients are letters.

mod crossing;
mod fractions;
mod freeing;
mod intervals;
mod point;
mod radicals;

pub(super) use freeing::Freeing;
pub(super) use point::Verdict;

use super::{Context, SolvedRoot, literal};
use crate::answer::Root;
use crate::equation::Conditional;
use crate::error::Result;
use crate::form::{Sentence, Statement, in_words};
use crate::poly::Poly;
use crate::radical::Surd;

/// What an equation comes to. The notes say the rest.
pub(crate) enum Outcome {
    /// Its solutions are exactly the roots of this polynomial, which is not zero and has no letters.
    Polynomial(Poly<Surd>),
    /// It holds wherever it has a meaning.
    Identity,
    /// Its real solutions, but for whole intervals of them.
    Real {
        roots: Vec<SolvedRoot>,
        has_intervals: bool,
    },
    /// Formulas in the other letters.
    Literal(Vec<Root>),
    /// Only the notes describe its solutions.
    Described,
}

pub(crate) fn solve_conditional(
    equation: &Conditional,
    notes: &mut Vec<Sentence>,
    context: &mut Context,
) -> Result<Outcome> {
    if equation.has_literal_coefficients() {
        literal::solve(equation, notes, context)
    } else if equation.radicals.is_empty() {
        fractions::clear(equation, notes, context)
    } else {
        radicals::solve(equation, notes, context)
    }
}

/// A sentence that lists some mathematics between two runs of words: "a, b and c".
pub(super) fn listing(
    before: &str,
    items: Vec<Statement>,
    conjunction: &str,
    after: &str,
) -> Sentence {
    let slots = in_words(vec!["{}"; items.len()], conjunction);
    items.into_iter().fold(
        Sentence::new(format!("{before}{slots}{after}")),
        Sentence::with,
    )
}

/// Where an identity fails.
pub(super) fn exceptions(poles: Vec<Statement>) -> Sentence {
    listing(
        "The exception is ",
        poles,
        "or",
        ", where a denominator vanishes.",
    )
}
