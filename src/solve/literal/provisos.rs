//! The conditions under which formulas in letters hold, such as a ≠ 0 and a ≠ b.

use super::factoring::factor;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Relation, Statement, Symbol};
use crate::radical::Surd;
use crate::sorting::Arrange;

/// Irreducible polynomials that must not vanish, each once.
#[derive(Default)]
pub(crate) struct Provisos(Vec<Surd>);

impl Provisos {
    /// Requires that a value is not zero. One that is zero for all values of its letters is a
    /// quantity that the formula did without.
    pub(crate) fn require(&mut self, value: &Surd, budget: &Budget) -> Result<()> {
        if !value.has_letters() || value.vanishes(budget)? {
            return Ok(());
        }
        for power in factor(&value.numerator(budget)?, budget)? {
            if let Some(radicand) = power.base.lone_radicand() {
                self.require(radicand, budget)?;
                continue;
            }
            if power.base.has_letters()
                && !self.0.contains(&power.base)
                && !self.0.contains(&-&power.base)
            {
                self.0.push(power.base);
            }
        }
        Ok(())
    }

    /// The statements that hold one of `letters`; the others are handed on.
    pub(crate) fn leave_others_to(self, others: &mut Self, letters: &[Symbol]) -> Vec<Statement> {
        let mut own = Vec::new();
        for value in self.0 {
            if value
                .letters()
                .iter()
                .any(|letter| letters.contains(letter))
            {
                own.push(nonzero(&value));
            } else if !others.0.contains(&value) && !others.0.contains(&-&value) {
                others.0.push(value);
            }
        }
        own
    }

    pub(crate) fn statements(&self) -> Vec<Statement> {
        self.0.iter().map(nonzero).collect()
    }
}

/// That the value is not zero; a − b is written a ≠ b, and a + 1 is written a ≠ −1.
fn nonzero(value: &Surd) -> Statement {
    let is_negative = |value: &Surd| value.to_form().negated_part().is_some();
    let mut terms: Vec<Surd> = value.summands().collect();
    terms.arrange_by_key(|term| !term.has_letters());
    let (left, right) = match &terms[..] {
        [first, second] => (first.clone(), -second),
        _ if terms.iter().all(is_negative) => (-value, Surd::zero()),
        _ => (value.clone(), Surd::zero()),
    };
    if is_negative(&left) {
        (-left).to_form().is(Relation::NotEqual, (-right).to_form())
    } else {
        left.to_form().is(Relation::NotEqual, right.to_form())
    }
}
