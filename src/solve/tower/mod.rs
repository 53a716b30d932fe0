//! Radicals for an irreducible polynomial of degree 5 or more.

use super::Context;
use crate::answer::Reason;
use crate::error::Result;
use crate::poly::AlgebraicRoot;
use crate::radical::Surd;

pub(crate) enum Solvability {
    /// A value for each root, in the order of the roots.
    Solved(Vec<Surd>),
    /// Proved: the Galois group is not solvable.
    Unsolvable(Reason),
    /// Nothing is claimed.
    Undecided(Reason),
}

/// `roots` are all the roots of one irreducible polynomial.
pub(super) fn solve(_roots: &[AlgebraicRoot], _context: &mut Context) -> Result<Solvability> {
    Ok(Solvability::Undecided(Reason {
        clause: "its degree is above 4".into(),
        witness: None,
    }))
}

/// cos(2π·turns) in radicals.
pub(crate) fn cosine(
    turns: &crate::arith::Rational,
    budget: &crate::budget::Budget,
) -> Result<Surd> {
    let power = (turns * 24)
        .as_integer()
        .and_then(crate::arith::Int::to_i64);
    let unity = power.and_then(|power| Surd::flat_unity(power, 24));
    unity
        .ok_or_else(|| crate::error::Error::unsupported("this cosine needs nested radicals"))?
        .real_part(budget)
}
