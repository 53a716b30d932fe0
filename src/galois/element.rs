//! Elements of the field of one root: guessed from their conjugates, and checked exactly.

use std::num::Wrapping;

use super::Conjugates;
use super::conjugates::{Attempt, only_match, sum, values_at};
use super::fingerprint::{find_permutation, may_be_integer};
use crate::arith::{ComplexBall, Int, Rational, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::poly::{IntPoly, Poly};
use crate::sorting::Arrange;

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
    if (source.discriminant(budget)? * target.discriminant(budget)?)
        .exact_root(2)
        .is_none()
    {
        return Ok(None);
    }
    let terms = target.fingerprints(1, budget, |scrambled| {
        let others = source.enclose(scrambled[0].bits(), budget)?;
        Ok(others
            .iter()
            .flat_map(|other| scrambled.iter().map(move |own| own * other))
            .collect())
    })?;
    let mut guesses = Vec::new();
    find_permutation(&mut Vec::from_iter(0..n), |images| {
        let total: Wrapping<u64> = (0..n).map(|k| terms[k * n + images[k]]).sum();
        if may_be_integer(total) {
            guesses.extend(guess_matching(target, source, images, budget)?);
        }
        Ok(None::<()>)
    })?;
    // A field with automorphisms has several matchings, and one may be much the shortest.
    guesses.arrange_by_cached_key(|polynomial| {
        let length = |c: &Rational| c.numerator().bits() + c.denominator().bits();
        polynomial.coefficients().iter().map(length).sum::<u64>()
    });
    for polynomial in guesses {
        if let Some(found) = Transformation::prove(polynomial, target, source, budget)? {
            return Ok(Some(found));
        }
    }
    Ok(None)
}

/// The polynomial that may take each root of the source to its image. The discriminant of the
/// source is a multiple of f′(α), so it clears every denominator.
fn guess_matching(
    target: &Conjugates,
    source: &Conjugates,
    images: &[usize],
    budget: &Budget,
) -> Result<Option<Poly<Rational>>> {
    let discriminant = source.discriminant(budget)?;
    let guess = Element::guess(source, budget, |roots| {
        let bits = roots[0].bits();
        let (targets, scale) = (
            target.enclose(bits, budget)?,
            ComplexBall::from_int(discriminant, bits),
        );
        let pairs = images.iter().zip(source.slopes(roots));
        Ok(pairs
            .map(|(&image, slope)| &targets[image] * &scale / slope)
            .collect())
    })?;
    let over_discriminant = |c: &Int| Rational::new(c.clone(), discriminant.clone());
    Ok(guess.map(|element| element.numerator.map(over_discriminant)))
}

impl Transformation {
    fn prove(
        polynomial: Poly<Rational>,
        target: &Conjugates,
        source: &Conjugates,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let denominator = (polynomial.coefficients().iter())
            .fold(Int::ONE, |multiple, c| multiple.lcm(c.denominator()));
        let element = Element {
            field: source,
            numerator: polynomial.map(|c| c.numerator() * denominator.div_floor(c.denominator())),
            denominator: IntPoly::constant(denominator),
        };
        if !element.is_root_of(target.polynomial(), budget)? {
            return Ok(None);
        }
        let sources = source.refine(MACHINE_PRECISION, budget, |roots| {
            let values = element.conjugates(roots);
            let targets = target.enclose(roots[0].bits(), budget)?;
            let sources: Option<Vec<usize>> =
                targets.iter().map(|t| only_match(t, &values)).collect();
            Ok(sources.map_or(Attempt::Short(f64::INFINITY), Attempt::Done))
        })?;
        Ok(Some(Self {
            polynomial,
            sources,
        }))
    }
}
