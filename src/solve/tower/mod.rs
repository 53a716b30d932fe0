//! Radicals for an irreducible polynomial of degree 5 or more, or a proof that it has none.
//!
//! `galois` finds and proves the structure of each step. This module chooses among the steps,
//! recurses on their auxiliary equations, and writes the roots. docs/galois.md gives the argument.

mod auxiliary;
mod branch;
mod builder;
mod coefficients;
mod cyclotomy;
mod dedekind;
mod descent;
mod euler;
mod expansion;
mod explain;
mod extension;
mod omega;
mod outcome;
mod periods;
mod reason;
mod reduction;
mod resolvents;
mod special;
mod sums;

use super::Context;
use super::field::{FieldFactor, over_surds};
use super::written::{Written, best};
use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result, within_limits};
use crate::galois::cycle_witness_over_surds;
use crate::poly::AlgebraicRoot;
use crate::radical::Surd;
use builder::TowerBuilder;
use cyclotomy::Cyclotomy;
pub(crate) use outcome::Solvability;
use outcome::Stop;

/// `roots` are all the roots of one irreducible polynomial.
pub(super) fn solve(roots: &[AlgebraicRoot], context: &mut Context) -> Result<Solvability> {
    run(TowerBuilder::new(context.budget), roots, context)
}

/// As [`solve`], with cosines for the roots of auxiliary equations, and with no working.
pub(super) fn solve_with_cosines(roots: &[AlgebraicRoot], budget: &Budget) -> Result<Solvability> {
    let builder = TowerBuilder::new(budget).using_cosines().naming_sums();
    run(builder, roots, &mut Context::quiet(budget))
}

fn run(
    mut builder: TowerBuilder,
    roots: &[AlgebraicRoot],
    context: &mut Context,
) -> Result<Solvability> {
    let polynomial = roots
        .first()
        .ok_or_else(|| Error::internal("a constant has no roots"))?
        .polynomial();
    match builder.solve(polynomial, roots, None) {
        Ok(solved) => {
            explain::tower(polynomial, &solved, context);
            Ok(Solvability::Solved(solved.values()))
        }
        Err(Stop::Unsolvable(witness)) => {
            dedekind::explain(&witness, &over_surds(polynomial), context)?;
            Ok(Solvability::Unsolvable(reason::of(
                &witness,
                context.unknown,
            )))
        }
        Err(Stop::Failed(error)) if error.kind() == ErrorKind::Limit => {
            Ok(Solvability::Undecided(reason::undecided(&error)))
        }
        Err(Stop::Failed(error)) => Err(error),
    }
}

/// The `roots` of a factor as they are printed. `conjugates` are all the roots of its norm.
pub(super) fn solve_factor(
    factor: &FieldFactor,
    roots: &[AlgebraicRoot],
    conjugates: &[AlgebraicRoot],
    context: &mut Context,
) -> Result<Solvability<Written>> {
    let budget = context.budget;
    if !factor.is_rational()
        && factor.is_irreducible
        && let Some(witness) =
            cycle_witness_over_surds(&factor.polynomial, descent::FIRST_PRIMES, budget)?
    {
        dedekind::explain(&witness, &factor.polynomial, context)?;
        let reason = reason::of_factor(&witness, &factor.polynomial, context.unknown);
        return Ok(Solvability::Unsolvable(reason));
    }
    let shaped = if factor.is_rational() {
        None
    } else {
        within_limits(coefficients::by_shape(&factor.polynomial, context))?.flatten()
    };
    let values = match shaped {
        Some(values) => values,
        None => {
            explain::norm(factor, context);
            // Radicals over the coefficients would be radicals over Q as well.
            match run(TowerBuilder::new(budget).naming_sums(), conjugates, context)? {
                Solvability::Solved(values) => roots
                    .iter()
                    .map(|root| values[root.index()].clone())
                    .collect(),
                Solvability::Unsolvable(reason) => return Ok(Solvability::Unsolvable(reason)),
                Solvability::Undecided(reason) => return Ok(Solvability::Undecided(reason)),
            }
        }
    };
    let candidates = Cyclotomy::new(budget).writings(values)?;
    best(candidates, roots, budget).map(Solvability::Solved)
}

/// cos(2π·turns) in radicals, which are real square roots wherever the angle can be constructed.
pub(crate) fn cosine(turns: &Rational, budget: &Budget) -> Result<Surd> {
    TowerBuilder::new(budget).cosine(turns)
}

/// e^(2πik/order) for each k, as powers of a named root unless they are short.
pub(super) fn roots_of_unity(order: u32, budget: &Budget) -> Result<Vec<Surd>> {
    Ok(Cyclotomy::new(budget).powers(order, false)?.to_vec())
}

/// A value in roots of i, as [`cosine_by_unity`] gives them, in powers of named roots of unity.
pub(super) fn with_named_unity(value: &Surd, budget: &Budget) -> Result<Surd> {
    let mut cyclotomy = Cyclotomy::new(budget);
    value.released(budget)?.with_roots_of_i(budget, |turns| {
        let (k, order) = special::as_fraction(turns)?;
        cyclotomy.split_power(k, order)
    })
}

/// cos(2π·turns) as the mean of two powers of a root of i. That is no form to print, but all such
/// values lie in one small field, where a minimal polynomial is quickly found.
pub(crate) fn cosine_by_unity(turns: &Rational, budget: &Budget) -> Result<Surd> {
    let (k, order) = special::as_fraction(turns)?;
    if let Some(flat) = Surd::flat_unity(k.into(), order) {
        return flat.real_part(budget);
    }
    let doubled = Surd::unwritten_unity(k, order) + Surd::unwritten_unity(order - k, order);
    Ok(doubled.held_real().divided(2))
}
