//! The exact value of a formula.
//!
//! Simple values are multiplied out, denested and rationalised, as by hand. Nested ones are kept
//! whole: the working shows them by their symbols, and the final roots are simplified anyway.

use super::Sheet;
use crate::arith::{Field, Int, Ring};
use crate::error::{Error, Result};
use crate::form::{Form, Function, Node};
use crate::radical::Surd;

/// The most terms in a value that is still denested or rationalised.
const SIMPLE_TERMS: usize = 4;

impl Sheet<'_> {
    /// A part that has been given a value, even one such as `√u`, keeps it.
    pub(crate) fn evaluate(&mut self, form: &Form) -> Result<Surd> {
        if let Some(known) = self.values.get(form) {
            return Ok(known.clone());
        }
        let budget = self.budget;
        match form.node() {
            Node::Integer(value) => Ok(Int::from(value.clone()).into()),
            Node::ImaginaryUnit => Ok(Surd::i()),
            Node::Named(_, inner) => self.evaluate(inner),
            Node::Negation(inner) => Ok(-self.evaluate(inner)?),
            Node::Sum(terms) => terms.iter().map(|term| self.evaluate(term)).sum(),
            Node::Product(factors) => factors.iter().try_fold(Surd::one(), |product, factor| {
                product.checked_times(&self.evaluate(factor)?, budget)
            }),
            Node::Quotient(above, below) => {
                let (dividend, divisor) = (self.evaluate(above)?, self.evaluate(below)?);
                if self.is_wanted && divisor.has_letters() {
                    self.note_divisor(below)?;
                }
                self.divide(&dividend, &divisor)
            }
            Node::Power(base, exponent) => {
                let exponent = self.evaluate(exponent)?.as_rational();
                let exponent =
                    exponent.ok_or_else(|| Error::internal("an exponent is irrational"))?;
                self.evaluate(base)?.power(&exponent, budget)
            }
            Node::Root(index, radicand) => {
                let radicand = self.evaluate(radicand)?;
                self.root(&radicand, *index)
            }
            Node::Call(Function::Abs, inner) => {
                let value = self.evaluate(inner)?;
                Ok(if value.sign(budget)?.is_lt() {
                    -value
                } else {
                    value
                })
            }
            _ => Err(Error::internal(&format!("{form} has no value in a method"))),
        }
    }

    /// Each factor of a formula that depends on the letters must not be zero.
    fn note_divisor(&mut self, divisor: &Form) -> Result<()> {
        if let Node::Product(factors) = divisor.node() {
            return factors
                .iter()
                .try_for_each(|factor| self.note_divisor(factor));
        }
        if self.evaluate(divisor)?.has_letters() {
            let written = self.present(divisor)?;
            self.assume_nonzero(written);
        }
        Ok(())
    }

    /// Makes it a condition of the working that no factor of `divisor` is zero.
    pub(crate) fn assume_nonzero(&mut self, divisor: Form) {
        match divisor.node() {
            Node::Integer(_) => {}
            Node::Negation(_) | Node::Product(_) | Node::Quotient(..) | Node::Root(..) => {
                let factors = divisor.node().children();
                factors.for_each(|factor| self.assume_nonzero(factor.clone()));
            }
            Node::Power(base, _) => self.assume_nonzero(base.clone()),
            _ if self.divisors.contains(&divisor) => {}
            _ => self.divisors.push(divisor),
        }
    }

    fn divide(&self, dividend: &Surd, divisor: &Surd) -> Result<Surd> {
        if is_simple(divisor) || divisor.has_letters() && divisor.depth() == 0 {
            return dividend.checked_times(&divisor.inverse(self.budget)?, self.budget);
        }
        dividend
            .held()
            .checked_times(&divisor.held_inverse(), self.budget)
    }

    /// The real root of a real number if the index is odd, and else the principal one; of letters,
    /// the same one of their roots each time.
    pub(crate) fn root(&mut self, radicand: &Surd, index: u32) -> Result<Surd> {
        let key = (radicand.clone(), index);
        if let Some(known) = self.roots.get(&key) {
            return Ok(known.clone());
        }
        let root = if is_simple(radicand) || radicand.has_letters() || index % 2 == 1 {
            radicand.some_root(index, self.budget)?
        } else {
            radicand.plain_root(radicand.side(self.budget)?, index)
        };
        self.roots.insert(key, root.clone());
        Ok(root)
    }
}

fn is_simple(value: &Surd) -> bool {
    value.is_flat() && value.term_count() <= SIMPLE_TERMS
}

/// The value as it is kept under a symbol.
pub(super) fn kept(value: &Surd) -> Surd {
    let is_nested = value.depth() > u32::from(!value.has_letters());
    if is_nested && value.term_count() > 1 {
        value.held()
    } else {
        value.clone()
    }
}
