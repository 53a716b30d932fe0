//! Where the roots are, whatever the coefficients: each is a certified root of its minimal
//! polynomial over Q, which settles order, reality and digits.

use std::cmp::Ordering;

use super::field::{self, FieldFactor};
use crate::arith::ComplexBall;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::{AlgebraicRoot, Poly, Power};
use crate::radical::Surd;

/// The distinct roots of a polynomial without letters, in order, with their multiplicities.
pub(crate) fn locate(
    polynomial: &Poly<Surd>,
    budget: &Budget,
) -> Result<Vec<Power<AlgebraicRoot>>> {
    let mut all = Vec::new();
    for factor in field::factor(polynomial, budget)? {
        let roots = own_roots(
            &factor,
            &AlgebraicRoot::all(&factor.minimal, budget)?,
            budget,
        )?;
        all.extend(roots.into_iter().map(|base| Power {
            base,
            multiplicity: factor.multiplicity,
        }));
    }
    AlgebraicRoot::sort(&mut all, |root| &root.base, budget)?;
    Ok(all)
}

/// Those of the `conjugates` that are roots of the factor: balls exclude the others in the end,
/// and its degree says how many stay.
pub(super) fn own_roots(
    factor: &FieldFactor,
    conjugates: &[AlgebraicRoot],
    budget: &Budget,
) -> Result<Vec<AlgebraicRoot>> {
    let mut roots = conjugates.to_vec();
    if factor.is_rational() {
        return Ok(roots);
    }
    budget.refine(|bits| {
        let coefficients: Result<Vec<ComplexBall>> = factor
            .polynomial
            .coefficients()
            .iter()
            .map(|c| c.enclose(bits, budget))
            .collect();
        let polynomial = Poly::new(coefficients?);
        for root in std::mem::take(&mut roots) {
            if polynomial
                .evaluate(&root.enclose(bits, budget)?)
                .contains_zero()
            {
                roots.push(root);
            }
        }
        match roots.len().cmp(&factor.polynomial.degree()) {
            Ordering::Less => Err(Error::internal("a factor has fewer roots than its degree")),
            Ordering::Equal => Ok(Some(std::mem::take(&mut roots))),
            Ordering::Greater => Ok(None),
        }
    })
}
