//! Exact decisions: zero, sign and reality.
//!
//! A ball that excludes 0 proves a value nonzero. One that contains 0 proves it zero only when
//! it is narrower than the separation bound.

use std::cmp::Ordering;

use super::monomial::Term;
use super::{Generator, Surd};
use crate::arith::{Rational, Ring};
use crate::budget::{Budget, MACHINE_PRECISION, MAX_PRECISION};
use crate::error::{Error, Result};

impl Surd {
    /// With letters: whether it is zero for all their values, on every branch of
    /// their radicals.
    pub(super) fn is_hidden_zero(&self, budget: &Budget) -> Result<bool> {
        if self.is_flat() {
            return Ok(self.is_zero());
        }
        if self.has_letters() {
            for group in self
                .with_like_radicals_joined(budget)?
                .numerator(budget)?
                .collected(Generator::has_letters)
            {
                if !group.coefficient.is_hidden_zero(budget)? {
                    return Ok(false);
                }
            }
            return Ok(true);
        }
        if !self.is_algebraic() {
            return self.is_transcendental_zero(budget);
        }
        let mut bound = None;
        let mut bits = MACHINE_PRECISION;
        while bits <= MAX_PRECISION {
            let ball = self.enclose(bits, budget)?;
            if !ball.contains_zero() {
                return Ok(false);
            }
            let missing = ball.log2_upper() - *bound.get_or_insert_with(|| self.log2_separation());
            if missing < 0.0 {
                return Ok(true);
            }
            // The ball narrows by a bit for each bit of precision, so stop just past the bound.
            let step = if missing.is_finite() {
                (missing + 32.0).min(f64::from(3 * bits)) as u32
            } else {
                bits
            };
            bits = (bits + step).max(128);
        }
        Err(Error::limit(format!(
            "deciding whether a value is zero needs more than {MAX_PRECISION} bits of precision"
        )))
    }

    /// How a value that is known to be real compares with zero.
    pub(crate) fn sign(&self, budget: &Budget) -> Result<Ordering> {
        if let Some(rational) = self.as_rational() {
            return Ok(rational.sign());
        }
        budget.refine(|bits| match self.enclose(bits, budget)?.re.sign() {
            Some(sign) => Ok(Some(sign)),
            None if bits == MACHINE_PRECISION && self.is_hidden_zero(budget)? => {
                Ok(Some(Ordering::Equal))
            }
            None => Ok(None),
        })
    }

    /// Whether the value is real. One with letters is not, since they may be complex.
    pub(crate) fn is_real(&self, budget: &Budget) -> Result<bool> {
        if self.is_plainly_real() || self.is_flat() || self.has_letters() {
            return Ok(self.is_plainly_real());
        }
        if !self.enclose(MACHINE_PRECISION, budget)?.im.contains_zero() {
            return Ok(false);
        }
        (self - self.conj(budget)?).is_hidden_zero(budget)
    }

    pub(crate) fn real_part(&self, budget: &Budget) -> Result<Self> {
        Ok((self + self.conj(budget)?).divided(2))
    }

    pub(crate) fn imaginary_part(&self, budget: &Budget) -> Result<Self> {
        Ok(((self.conj(budget)? - self) * Self::i()).divided(2))
    }

    /// The imaginary part, if the value is written as a real number plus a rational times i.
    pub(crate) fn rational_imaginary_part(&self) -> Option<Rational> {
        let is_real = |term: &&Term| {
            term.monomial
                .factors()
                .iter()
                .all(|factor| factor.generator.is_real())
        };
        let mut others = self.terms.iter().filter(|term| !is_real(term));
        let only = others.next().filter(|_| others.next().is_none())?;
        (only.monomial.is_imaginary() && only.monomial.factors().len() == 1)
            .then(|| only.coefficient.clone())
    }
}
