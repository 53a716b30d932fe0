//! All roots of a polynomial whose coefficients, such as π, are known only as balls.
//!
//! The roots of a nearby integer polynomial are guesses. Each is proved on the curve itself, and
//! the list is complete once it is as long as the degree.

use std::sync::Arc;

use super::{Findings, cells};
use crate::arith::{ComplexBall, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::curve::{Curve, Range};
use crate::error::{Error, Result};
use crate::poly::{AlgebraicRoot, Poly};
use crate::solution::Boxed;
use crate::solution::{Place, Root};

/// The highest degree of such a polynomial.
const MAX_DEGREE: usize = 1000;

pub(super) fn roots(curve: &Arc<Curve>, budget: &Budget) -> Result<Findings> {
    for bits in curve.precisions(256) {
        let expanded = curve.expanded_in_balls(
            MAX_DEGREE,
            |constant| constant.constant(bits, budget).map(Some),
            budget,
        )?;
        let polynomial = expanded.ok_or_else(|| {
            Error::limit(format!(
                "with such coefficients the degree may be at most {MAX_DEGREE}"
            ))
        })?;
        if polynomial.leading().contains_zero() {
            continue;
        }
        let is_real = polynomial.coefficients().iter().all(ComplexBall::is_real)
            && !curve.has_imaginary_unit();
        let mut findings = Findings::default();
        if is_real {
            let bound = RealBall::one()
                .with_bits(64)
                .shifted(root_bound_exponent(&polynomial));
            findings = cells::roots(
                curve,
                Arc::clone(curve),
                &Range::spanning(&-&bound, &bound),
                budget,
            )?;
        }
        for guess in guesses(&polynomial, is_real, bits, budget)? {
            if !(is_real
                && guess
                    .im
                    .widened(guess.size().shifted(-i64::from(bits / 4)))
                    .contains_zero())
                && let Some(root) = Boxed::prove(curve, &guess, bits / 2, budget)?
            {
                findings.roots.push(Root::at(
                    Place::Boxed(Arc::new(root)).recognised(budget)?,
                    1,
                ));
            }
        }
        findings.order(usize::max, budget)?;
        if findings
            .roots
            .iter()
            .map(|root| root.multiplicity)
            .sum::<usize>()
            == polynomial.degree()
        {
            return Ok(findings);
        }
    }
    Err(Error::limit(
        "the roots cannot be told apart, and may be repeated; ask for the real ones to see what is \
         proved of them",
    )
    .mended_by("real"))
}

/// Every root is below 1 + max |aⱼ/a₀| in modulus (Cauchy), and so below 2 to this power.
fn root_bound_exponent(polynomial: &Poly<ComplexBall>) -> i64 {
    let leading = polynomial.leading().abs_lower();
    let ratios = polynomial
        .coefficients()
        .iter()
        .map(|c| (c.abs_upper() / leading).exponent());
    ratios.fold(0, i64::max) + 3
}

/// With coefficients that are not real, half of them are guesses at the conjugates' roots.
fn guesses(
    polynomial: &Poly<ComplexBall>,
    is_real: bool,
    bits: u32,
    budget: &Budget,
) -> Result<Vec<ComplexBall>> {
    let real = if is_real {
        polynomial.clone()
    } else {
        polynomial.times(&polynomial.map(ComplexBall::conj))
    };
    let nearby = real.map(|c| {
        c.re.midpoint_rational()
            .filter(|_| !c.re.contains_zero())
            .unwrap_or(Rational::ZERO)
    });
    let mut guesses = Vec::new();
    for part in nearby.to_primitive().square_free_parts(budget)? {
        guesses.extend(AlgebraicRoot::enclose_unordered(&part.base, bits, budget)?);
    }
    Ok(guesses)
}
