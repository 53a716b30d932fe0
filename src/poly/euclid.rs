//! Division and greatest common divisors over a field, where a zero may be hidden.

use super::Poly;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;

/// A factor and the number of times that it divides.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Power<P> {
    pub(crate) base: P,
    pub(crate) multiplicity: usize,
}

impl<T: Field> Poly<T> {
    /// With every hidden zero among the coefficients written as zero, so the degree is true.
    pub(crate) fn without_hidden_zeros(&self, budget: &Budget) -> Result<Self> {
        let visible = |c: &T| {
            Ok(if c.vanishes(budget)? {
                T::zero()
            } else {
                c.clone()
            })
        };
        Ok(Self::new(
            self.coefficients()
                .iter()
                .map(visible)
                .collect::<Result<_>>()?,
        ))
    }

    /// Divided by its leading coefficient. Fails on the zero polynomial.
    pub(crate) fn monic(&self, budget: &Budget) -> Result<Self> {
        let inverse = self.leading().inverse(budget)?;
        let lower = self.coefficients()[..self.degree()]
            .iter()
            .map(|c| c.times(&inverse));
        Ok(Self::new(lower.chain([T::one()]).collect()))
    }

    /// The quotient and the remainder.
    pub(crate) fn div_rem(&self, divisor: &Self, budget: &Budget) -> Result<(Self, Self)> {
        let inverse = divisor.leading().inverse(budget)?;
        let lower = &divisor.coefficients()[..divisor.degree()];
        let mut remainder = self.coefficients().to_vec();
        let mut quotient = vec![T::zero(); remainder.len().saturating_sub(lower.len())];
        for (power, digit) in quotient.iter_mut().enumerate().rev() {
            budget.spend(lower.len() as u64)?;
            *digit = remainder[power + lower.len()].times(&inverse);
            for (slot, coefficient) in remainder[power..].iter_mut().zip(lower) {
                *slot = slot.minus(&digit.times(coefficient));
            }
        }
        remainder.truncate(lower.len());
        Ok((
            Self::new(quotient),
            Self::new(remainder).without_hidden_zeros(budget)?,
        ))
    }

    /// The inverse modulo a polynomial that is coprime to this one.
    pub(crate) fn inverse_modulo(&self, modulus: &Self, budget: &Budget) -> Result<Self> {
        let (mut above, mut below) = (modulus.clone(), self.div_rem(modulus, budget)?.1);
        let (mut previous, mut multiplier) = (Self::zero(), Self::one());
        while below.degree() > 0 {
            let (quotient, remainder) = above.div_rem(&below, budget)?;
            let next = previous.minus(&quotient.times(&multiplier));
            (above, below, previous, multiplier) = (below, remainder, multiplier, next);
        }
        Ok(multiplier.div_rem(&below, budget)?.0)
    }

    /// The monic gcd of two polynomials that are not both zero.
    pub(crate) fn monic_gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            let divisor = b.monic(budget)?;
            b = a.div_rem(&divisor, budget)?.1;
            a = divisor;
        }
        a.monic(budget)
    }
}
