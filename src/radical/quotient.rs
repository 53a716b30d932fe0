//! Division, with the denominator made rational where that takes bounded work.

use super::layer::Layer;
use super::monomial::Term;
use super::{Generator, Surd};
use crate::arith::{Field, Rational};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// The work allowed for making one denominator rational.
const RATIONALISING_WORK: u64 = 200_000;

impl Field for Surd {
    fn inverse(&self, budget: &Budget) -> Result<Self> {
        if let Some(rational) = self.as_rational() {
            return Ok(rational.inverse(budget)?.into());
        }
        if self.vanishes(budget)? {
            return Err(Error::division_by_zero());
        }
        let rationalised =
            budget.limited(RATIONALISING_WORK, || self.inverse_of_nonzero(budget))?;
        Ok(rationalised.unwrap_or_else(|| self.held_inverse()))
    }

    /// The gcd of two long numbers takes time that grows a little slower than their length squared.
    fn cost(&self) -> u64 {
        let words = self.bits() / 64;
        self.term_count() as u64 * (1 + words + words.pow(2) / 32)
    }

    fn vanishes(&self, budget: &Budget) -> Result<bool> {
        self.is_hidden_zero(budget)
    }
}

impl Surd {
    /// 1/x with x left in the denominator. The value must not be zero.
    pub(crate) fn held_inverse(&self) -> Self {
        self.held().terms.iter().map(Term::reciprocal).sum()
    }

    /// The product of its other conjugates under its last radical, up to sign; `None` if it has no
    /// radical. For a + r with a square root in r, this is r − a.
    pub(crate) fn rationalising_factor(&self, budget: &Budget) -> Result<Option<Self>> {
        let Some(top) = Layer::tower(self.factors())?.pop() else {
            return Ok(None);
        };
        Ok(top
            .characteristic(self, budget)?
            .pop()
            .map(|step| step.cofactor))
    }

    fn inverse_of_nonzero(&self, budget: &Budget) -> Result<Self> {
        let is_radicand = |generator: &Generator| matches!(generator, Generator::Radicand(_));
        let is_opaque = |generator: &Generator| {
            !(is_radicand(generator) || generator.is_integer()) || generator.has_letters()
        };
        if let [term] = &self.terms[..] {
            // y⁻ᵉ = y¹⁻ᵉ/y.
            let plain = Term {
                monomial: term
                    .monomial
                    .filtered(|factor| !is_radicand(&factor.generator)),
                coefficient: term.coefficient.clone(),
            };
            return term.monomial.factors().iter().try_fold(
                plain.reciprocal(),
                |inverse, factor| match &factor.generator {
                    Generator::Radicand(nested) if !nested.value.generators().any(is_opaque) => {
                        let complement = Self::generator_power(
                            &factor.generator,
                            Rational::ONE - &factor.exponent,
                        );
                        (inverse * complement)
                            .checked_times(&nested.value.inverse_of_nonzero(budget)?, budget)
                    }
                    Generator::Radicand(_) => Ok(inverse * factor.to_surd().held_inverse()),
                    _ => Ok(inverse),
                },
            );
        }
        let top = Layer::tower(self.factors())?.pop();
        let Some(top) = top.filter(|_| !self.generators().any(is_opaque)) else {
            return Ok(self.held_inverse());
        };
        // x·Mₖ + cₖ = 0 at the last k. If radicals depend on each other cₖ may vanish, and then
        // so does Mₖ, which is the same statement for k − 1.
        for step in top.characteristic(self, budget)?.into_iter().rev() {
            if !step.coefficient.vanishes(budget)? {
                return step
                    .cofactor
                    .checked_times(&-step.coefficient.inverse_of_nonzero(budget)?, budget);
            }
        }
        Err(Error::internal("a nonzero value has no inverse"))
    }
}

impl Term {
    /// The monomial must hold no radicand.
    pub(super) fn reciprocal(&self) -> Surd {
        self.monomial_power(&Rational::from(-1))
            .scaled(&self.coefficient.reciprocal())
    }
}
