//! Exact facts about the real and imaginary parts of a root.

use super::AlgebraicRoot;
use super::algebraic::remembered;
use super::axis::RationalAxis;
use crate::arith::{ComplexBall, Int, Rational, RealBall, Scaled};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::{IntPoly, Poly};

/// The highest degree for which the midpoints' polynomial, of degree n(n − 1)/2, is computed.
const MAX_MIDPOINTS_DEGREE: usize = 128;

impl AlgebraicRoot {
    /// The real part, if it is rational and the polynomial shows that, as an irreducible one
    /// always does. A root is its own mirror image when the two are closer than any two roots.
    pub(super) fn evident_real_part(&self, budget: &Budget) -> Result<Option<Rational>> {
        let Some(RationalAxis(axis)) = &self.family.axis else {
            return Ok(self.as_rational());
        };
        if self.polynomial().degree() == 2 {
            return Ok(Some(axis.clone()));
        }
        let is_on_axis = self.is_within(self.gap().shifted(-1), axis, |ball| ball.re, budget)?;
        Ok(is_on_axis.then(|| axis.clone()))
    }

    /// The real part, if it is rational.
    pub(crate) fn rational_real_part(&self, budget: &Budget) -> Result<Option<Rational>> {
        match self.evident_real_part(budget)? {
            None if !self.family.is_irreducible => self.minimal(budget)?.evident_real_part(budget),
            evident => Ok(evident),
        }
    }

    /// A square-free polynomial that has the real part as a root.
    pub(super) fn real_part_polynomial(&self, budget: &Budget) -> Result<&IntPoly> {
        match self.is_real() {
            true => Ok(self.polynomial()),
            false => remembered(&self.family.midpoints, || {
                midpoints(self.polynomial(), budget)
            }),
        }
    }

    pub(crate) fn has_real_part(&self, value: &Rational, budget: &Budget) -> Result<bool> {
        if !self.is_real() {
            return Ok(self.rational_real_part(budget)?.as_ref() == Some(value));
        }
        let linear = Poly::new(vec![-value.numerator(), value.denominator().clone()]);
        Ok(self.polynomial().exact_quotient(&linear, budget)?.is_some()
            && self.is_within(self.gap(), value, |ball| ball.re, budget)?)
    }

    /// Whether a part is `value`, given that it is either that or at least `distance` away.
    fn is_within(
        &self,
        distance: Scaled,
        value: &Rational,
        part: fn(ComplexBall) -> RealBall,
        budget: &Budget,
    ) -> Result<bool> {
        budget.refine(|bits| {
            let offset = part(self.enclose(bits, budget)?) - RealBall::from_rational(value, bits);
            let is_equal = offset.abs_upper() < distance;
            Ok((is_equal || !offset.contains_zero()).then_some(is_equal))
        })
    }

    /// Whether the imaginary part, without its sign, is this fraction p/q.
    ///
    /// For a root α of degree n with leading coefficient a, δ = a·(q(α − ᾱ) − 2pi) is an algebraic
    /// integer of degree at most 2n(n − 1). If it is not zero, its conjugates multiply to 1 or
    /// more, and each is at most B = 2a·(qR + |p|), where R bounds the roots.
    pub(super) fn has_imaginary_part(&self, value: &Rational, budget: &Budget) -> Result<bool> {
        let root = self.minimal(budget)?;
        let (degree, leading) = (
            root.polynomial().degree() as i64,
            root.polynomial().leading(),
        );
        let largest = root.family.roots.iter().fold(Scaled::ONE, |largest, root| {
            largest.max(root.ball.abs_upper())
        });
        let bound_bits = (leading.bits() + value.bits()) as i64 + largest.exponent() + 3;
        let separation = Scaled::power_of_two(-2 * degree * degree * bound_bits);
        root.is_within(separation, value, |ball| ball.im.abs(), budget)
    }
}

/// The square-free polynomial of the (α + β)/2 for distinct roots α and β.
///
/// With a the leading coefficient, the aα are algebraic integers. From their power sums pₖ,
/// those of the sums over all ordered pairs are Σ C(k, j)·pⱼ·pₖ₋ⱼ, of which 2ᵏpₖ has α = β.
fn midpoints(polynomial: &IntPoly, budget: &Budget) -> Result<IntPoly> {
    let (degree, leading) = (polynomial.degree(), polynomial.leading());
    if degree > MAX_MIDPOINTS_DEGREE {
        return Err(Error::limit(format!(
            "two roots seem to have the same real part, and past degree \
             {MAX_MIDPOINTS_DEGREE} their order cannot be proved"
        )));
    }
    let pairs = degree * (degree - 1) / 2;
    let scale = Rational::from(leading.clone());
    let integral = polynomial
        .to_rational()
        .dilated(&scale.reciprocal())
        .to_primitive();
    let sums = integral.power_sums(pairs, budget)?;
    let mut pair_sums = Vec::with_capacity(pairs + 1);
    for k in 0..=pairs {
        budget.spend(k as u64)?;
        let (mut total, mut binomial) = (-(&sums[k] << k as u64), Int::ONE);
        for j in 0..=k {
            total += &binomial * &sums[j] * &sums[k - j];
            binomial = (binomial * (k - j) as i64).div_floor(&(j + 1).into());
        }
        pair_sums.push(Rational::from(&total >> 1));
    }
    let repeated = Poly::from_power_sums(&pair_sums, budget)?.to_primitive();
    let distinct = repeated.square_free(budget)?;
    Ok(distinct.dilated(&(leading * 2)).primitive())
}
