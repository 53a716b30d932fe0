//! Which formulas are real when the letters are.

use super::formulas::Formula;
use super::powers::Extraction;
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Relation, Statement};
use crate::formula::Quadratic;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

/// What is known of the roots of a factor.
pub(super) enum Reality {
    /// Those that were kept are real, and the others are not.
    Known,
    /// Those that were kept are real where this holds, and no other is.
    Where(Statement),
    /// None is real, unless this value is zero.
    NoneUnlessZero(Surd),
    Unknown,
}

/// Drops the formulas that cannot be real. A binomial's roots come as one radical times the roots
/// of unity from 1 on, and an odd radical of a real number is real.
pub(super) fn keep_real(
    factor: &Poly<Surd>,
    roots: &mut Vec<Formula>,
    budget: &Budget,
) -> Result<Reality> {
    for coefficient in factor.coefficients() {
        if coefficient.has_branches() || coefficient.conj(budget)? != *coefficient {
            return Ok(Reality::Unknown);
        }
    }
    let degree = factor.degree();
    // It has the sign of what stands under the even radical.
    let radicand = match degree {
        2 => Quadratic::new(factor).discriminant(),
        _ if factor.stride() < degree => return Ok(Reality::Unknown),
        _ if degree % 2 == 1 => {
            roots.truncate(1);
            return Ok(Reality::Known);
        }
        _ => {
            let opposite = roots.swap_remove(degree / 2);
            roots.truncate(1);
            roots.insert(0, opposite);
            factor
                .coefficient(0)
                .checked_times(&-factor.leading(), budget)?
        }
    };
    let inside = Extraction::new(&radicand, 2, budget)?.inside;
    Ok(match sign_throughout(&inside, budget)? {
        Some(Side::Positive) => Reality::Known,
        Some(_) => {
            roots.clear();
            Reality::NoneUnlessZero(radicand)
        }
        None => Reality::Where(not_negative(&inside.scaled(&inside.content().reciprocal()))),
    })
}

/// Whether a polynomial with real coefficients is plainly negative or zero for all real letters.
pub(crate) fn is_never_positive(value: &Surd, budget: &Budget) -> Result<bool> {
    let inside = Extraction::new(value, 2, budget)?.inside;
    Ok(sign_throughout(&inside, budget)? == Some(Side::Negative))
}

/// The sign of a sum of even powers whose coefficients agree in sign, wherever it is not zero.
fn sign_throughout(value: &Surd, budget: &Budget) -> Result<Option<Side>> {
    let mut sides = Vec::new();
    for term in value.summands() {
        if term
            .letters()
            .into_iter()
            .any(|letter| term.degree_in(letter) % 2 == 1)
        {
            return Ok(None);
        }
        let ones = term
            .letters()
            .into_iter()
            .map(|letter| (letter, Surd::one()))
            .collect();
        sides.push(term.with_values(&ones, budget)?.side(budget)?);
    }
    sides.dedup();
    Ok(sides.pop().filter(|_| sides.is_empty()))
}

/// With the negative terms taken to the other side: b² ≥ 4ac.
fn not_negative(value: &Surd) -> Statement {
    let (negative, positive): (Vec<Surd>, _) = value
        .summands()
        .partition(|term| term.to_form().negated_part().is_some());
    let (left, right) = (
        positive.into_iter().sum::<Surd>(),
        -negative.into_iter().sum::<Surd>(),
    );
    match left.has_letters() {
        true => left.to_form().is(Relation::AtLeast, right.to_form()),
        false => right.to_form().is(Relation::AtMost, left.to_form()),
    }
}
