//! Elements of the field of one root: guessed from their conjugates, and checked exactly.

use std::num::Wrapping;

use super::Conjugates;
use super::conjugates::{Attempt, only_match, sum, values_at};
use super::fingerprint::{find_permutation, may_be_integer};
use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::poly::{IntPoly, Poly};

/// The highest degree in which all matchings of two sets of roots are tried.
const MAX_MATCHED_DEGREE: usize = 8;

/// numerator(α)/denominator(α), for a root α.
pub(super) struct Element<'a> {
    field: &'a Conjugates,
    numerator: IntPoly,
    denominator: IntPoly,
}

impl<'a> Element<'a> {
    /// If an algebraic integer of the field has the conjugates vᵢ, then Σ vᵢ·f(x)/(x − αᵢ) has
    /// integer coefficients and is vᵢ·f′(αᵢ) at αᵢ. `None` proves that there is no such element.
    pub(super) fn guess(
        field: &'a Conjugates,
        budget: &Budget,
        values: impl Fn(&[ComplexBall]) -> Result<Vec<ComplexBall>>,
    ) -> Result<Option<Self>> {
        let coefficients = field.round(budget, |roots| {
            let (values, cofactors) = (values(roots)?, field.cofactors(roots));
            let at = |k: usize| sum(values.iter().zip(&cofactors).map(|(v, row)| v * &row[k]));
            Ok((0..roots.len()).map(at).collect())
        })?;
        Ok(coefficients.map(|coefficients| Self {
            field,
            numerator: IntPoly::new(coefficients),
            denominator: field.polynomial().derivative(),
        }))
    }

    pub(super) fn conjugates(&self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let below = values_at(&self.denominator, roots);
        let above = values_at(&self.numerator, roots).into_iter();
        above
            .zip(below)
            .map(|(above, below)| above / below)
            .collect()
    }

    /// Exact: Horner's rule on the homogeneous form of `h`, modulo f.
    pub(super) fn is_root_of(&self, h: &IntPoly, budget: &Budget) -> Result<bool> {
        let f = self.field.polynomial();
        let (mut value, mut power) = (IntPoly::constant(h.leading()), IntPoly::one());
        for coefficient in h.coefficients().iter().rev().skip(1) {
            power = power.times(&self.denominator).pseudo_remainder(f, budget)?;
            value = value.times(&self.numerator).pseudo_remainder(f, budget)?;
            value = value.plus(&power.scaled(coefficient));
            budget.spend(f.degree().pow(2) as u64)?;
        }
        Ok(value.is_zero())
    }
}

/// A polynomial that takes the roots of one irreducible polynomial to those of another.
pub(crate) struct Transformation {
    pub(crate) polynomial: Poly<Rational>,
    /// For each root of the target, the root that goes to it.
    pub(crate) sources: Vec<usize>,
}

/// The roots of `target` as values of one polynomial at the roots of `source`, if a search of the
/// matchings shows that their fields are the same. `None` claims nothing.
pub(crate) fn as_polynomial_in(
    target: &Conjugates,
    source: &Conjugates,
    budget: &Budget,
) -> Result<Option<Transformation>> {
    let n = source.degree();
    let real_count = |field: &Conjugates| field.roots().iter().filter(|r| r.is_real()).count();
    if target.degree() != n || n > MAX_MATCHED_DEGREE || real_count(source) != real_count(target) {
        return Ok(None);
    }
    let (discriminant, other) = (
        source.polynomial().discriminant(budget)?,
        target.polynomial().discriminant(budget)?,
    );
    if (&discriminant * other).exact_root(2).is_none() {
        return Ok(None);
    }
    let terms = target.fingerprints(1, budget, |scrambled| {
        let others = source.enclose(scrambled[0].bits(), budget)?;
        Ok(others
            .iter()
            .flat_map(|other| scrambled.iter().map(move |own| own * other))
            .collect())
    })?;
    let mut best: Option<Transformation> = None;
    let length = |t: &Transformation| -> u64 {
        t.polynomial
            .coefficients()
            .iter()
            .map(|c| c.numerator().bits() + c.denominator().bits())
            .sum()
    };
    // A field with automorphisms has several matchings, and one may be much the shortest.
    find_permutation(&mut Vec::from_iter(0..n), |images| {
        let total: Wrapping<u64> = (0..n).map(|k| terms[k * n + images[k]]).sum();
        if may_be_integer(total)
            && let Some(found) =
                prove_matching(target, source, images, &discriminant.clone().into(), budget)?
            && best
                .as_ref()
                .is_none_or(|best| length(&found) < length(best))
        {
            best = Some(found);
        }
        Ok(None::<()>)
    })?;
    Ok(best)
}

/// The discriminant of the source is a multiple of f′(α), so it clears every denominator.
fn prove_matching(
    target: &Conjugates,
    source: &Conjugates,
    images: &[usize],
    discriminant: &Rational,
    budget: &Budget,
) -> Result<Option<Transformation>> {
    let guess = Element::guess(source, budget, |roots| {
        let bits = roots[0].bits();
        let (targets, scale) = (
            target.enclose(bits, budget)?,
            ComplexBall::from_rational(discriminant, bits),
        );
        let pairs = images.iter().zip(source.slopes(roots));
        Ok(pairs
            .map(|(&image, slope)| &targets[image] * &scale / slope)
            .collect())
    })?;
    let Some(mut element) = guess else {
        return Ok(None);
    };
    element.denominator = IntPoly::constant(discriminant.floor());
    if !element.is_root_of(target.polynomial(), budget)? {
        return Ok(None);
    }
    let sources = source.refine(MACHINE_PRECISION, budget, |roots| {
        let values = element.conjugates(roots);
        let targets = target.enclose(roots[0].bits(), budget)?;
        let sources: Option<Vec<usize>> = targets.iter().map(|t| only_match(t, &values)).collect();
        Ok(sources.map_or(Attempt::Short(f64::INFINITY), Attempt::Done))
    })?;
    let polynomial = element
        .numerator
        .to_rational()
        .scaled(&discriminant.reciprocal());
    Ok(Some(Transformation {
        polynomial,
        sources,
    }))
}
