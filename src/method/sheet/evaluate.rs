//! The exact value of a formula.
//!
//! Simple values are multiplied out, denested and rationalised, as by hand. Nested ones are kept
//! whole: the working shows them by their symbols, and the final roots are simplified anyway.

use super::Sheet;
use crate::arith::Field;
use crate::error::{Error, Result};
use crate::form::{Form, Node};
use crate::radical::Surd;

/// The most terms in a value that is still denested or rationalised.
const SIMPLE_TERMS: usize = 4;

impl Sheet<'_> {
    /// A part that has been given a value, even one such as `√u`, keeps it.
    pub(crate) fn evaluate(&mut self, form: &Form) -> Result<Surd> {
        if let Some(known) = self.values.get(form) {
            return Ok(known.clone());
        }
        let parts = form.node().children().map(|child| self.evaluate(child));
        match (form.node(), &parts.collect::<Result<Vec<_>>>()?[..]) {
            (Node::Symbol(_), _) => {
                Err(Error::internal(&format!("{form} has no value in a method")))
            }
            (Node::Named(..), [value]) => Ok(value.clone()),
            (Node::Quotient(_, below), [dividend, divisor]) => {
                if self.is_wanted && divisor.has_letters() {
                    self.note_divisor(below)?;
                }
                self.divide(dividend, divisor)
            }
            (Node::Root(index, _), [radicand]) => self.root(radicand, *index),
            (node, parts) => Surd::of_node(node, parts, self.budget),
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
