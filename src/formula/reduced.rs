//! Removing the second term.

use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::Poly;
use crate::radical::Surd;

/// Bounds the memory of a shifted polynomial, in bits.
const MAX_SHIFTED_BITS: u64 = 1 << 30;

/// An equation in y = x − `shift` that is monic and has no second term.
pub(crate) struct Reduced {
    /// The mean of the roots.
    pub(crate) shift: Surd,
    pub(crate) polynomial: Poly<Surd>,
}

impl Reduced {
    /// The degree must be at least 1.
    pub(crate) fn new(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Self> {
        let degree = polynomial.degree();
        let rationals: Option<Vec<_>> = polynomial
            .coefficients()
            .iter()
            .map(Surd::as_rational)
            .collect();
        if let Some(rationals) = rationals {
            let monic = Poly::new(rationals).monic(budget)?;
            let shift = -monic.coefficient(degree - 1) * Rational::new(1, degree);
            if degree > 4 && (degree * degree) as u64 * shift.bits() > MAX_SHIFTED_BITS {
                return Err(Error::limit(
                    "the coefficients grow too long when the second term is removed",
                ));
            }
            return Ok(Self {
                polynomial: monic.shifted(&shift, budget)?.map(|c| c.clone().into()),
                shift: shift.into(),
            });
        }
        let monic = polynomial.monic(budget)?;
        let shift = -monic.coefficient(degree - 1).divided(degree as i64);
        // The power is refused if it is too large, before the same work is done unchecked.
        shift.checked_pow(degree as u32, budget)?;
        Ok(Self {
            polynomial: monic
                .shifted(&shift, budget)?
                .without_hidden_zeros(budget)?,
            shift,
        })
    }

    /// c, if the equation is yⁿ = c.
    pub(crate) fn as_binomial(&self) -> Option<Surd> {
        let middle = &self.polynomial.coefficients()[1..self.polynomial.degree()];
        middle
            .iter()
            .all(Ring::is_zero)
            .then(|| -self.polynomial.coefficient(0))
    }

    /// From values of y to values of x.
    pub(crate) fn restore(&self, roots: impl IntoIterator<Item = Surd>) -> Vec<Surd> {
        roots.into_iter().map(|y| y + &self.shift).collect()
    }
}
