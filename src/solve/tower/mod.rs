//! Radicals for an irreducible polynomial of degree 5 or more, or a proof that it has none.
//!
//! `galois` finds and proves the structure of each step. This module chooses among the steps,
//! recurses on their auxiliary equations, and writes the roots. docs/galois.md gives the argument.

mod auxiliary;
mod branch;
mod circle;
mod euler;
mod explain;
mod periods;
mod reason;
mod search;
mod shapes;
mod storey;

use super::Context;
use crate::answer::Reason;
use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::galois::Witness;
use crate::poly::AlgebraicRoot;
use crate::radical::Surd;
use search::Search;

pub(crate) enum Solvability {
    /// A value for each root, in the order of the roots.
    Solved(Vec<Surd>),
    /// Proved: the Galois group is not solvable.
    Unsolvable(Reason),
    /// Nothing is claimed.
    Undecided(Reason),
}

/// Why a search ended without radicals.
enum Stop {
    Unsolvable(Witness),
    /// A size limit among the errors leaves the question open.
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

type Outcome<T> = std::result::Result<T, Stop>;

/// `roots` are all the roots of one irreducible polynomial.
pub(super) fn solve(roots: &[AlgebraicRoot], context: &mut Context) -> Result<Solvability> {
    let polynomial = roots
        .first()
        .ok_or_else(|| Error::internal("a constant has no roots"))?
        .polynomial();
    match Search::new(context.budget).solve(polynomial, roots) {
        Ok(solved) => {
            explain::tower(polynomial, &solved, context);
            Ok(Solvability::Solved(solved.values()))
        }
        Err(Stop::Unsolvable(witness)) => Ok(Solvability::Unsolvable(reason::of(
            &witness,
            context.unknown,
        ))),
        Err(Stop::Failed(error)) if error.kind() == ErrorKind::Limit => {
            Ok(Solvability::Undecided(reason::undecided(&error)))
        }
        Err(Stop::Failed(error)) => Err(error),
    }
}

/// cos(2π·turns) in radicals, which are real square roots wherever the angle can be constructed.
pub(crate) fn cosine(turns: &Rational, budget: &Budget) -> Result<Surd> {
    Search::new(budget).cosine(turns)
}

/// e^(2πik/order) for each k, as powers of a named root unless they are short.
pub(super) fn roots_of_unity(order: u32, budget: &Budget) -> Result<Vec<Surd>> {
    circle::Circle::new(budget).powers(order, false)
}
