//! Denesting: a root written with fewer layers of radicals. Every search is bounded by counted
//! work, and finding nothing claims nothing.

mod conjugates;
mod relations;
mod square;

use super::enclose::machine_size;
use super::{Side, Surd};
use crate::arith::{ComplexBall, Int, factor_bounded};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Cost;

/// The work allowed for denesting one root of prime index.
const DENESTING_WORK: u64 = 400_000;

impl Surd {
    /// The principal root of a value that is positive or not real, if a search improves on the
    /// radical sign.
    pub(crate) fn denested_root(
        &self,
        side: Side,
        index: u32,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        if self.has_letters()
            || !self.is_algebraic()
            || self.terms.len() == 1 && self.is_flat() && side == Side::Positive
        {
            return Ok(None);
        }
        // The principal root of a principal root is principal.
        for prime in factor_bounded(&Int::from(index)) {
            let prime = machine_size(&prime.base)?;
            if let Some(root) = budget
                .limited(DENESTING_WORK, || {
                    self.denested_prime_root(side, prime, budget)
                })?
                .flatten()
            {
                let root = root.root_on(side, index / prime, budget)?;
                let is_better = root.depth() <= self.depth()
                    || root.cost() < self.plain_root(side, index).cost();
                return Ok(is_better.then_some(root));
            }
        }
        Ok(None)
    }

    fn denested_prime_root(&self, side: Side, prime: u32, budget: &Budget) -> Result<Option<Self>> {
        let some_root = match prime {
            2 => square::some_root(self, side, budget)?,
            _ if self.is_flat() => conjugates::some_root(self, prime, budget)?,
            _ => None,
        };
        let principal = |bits| {
            let ball = self.enclose(bits, budget)?;
            Ok(if side == Side::Positive {
                ComplexBall::from_real(ball.re)
            } else {
                ball
            }
            .root(prime))
        };
        some_root.map_or(Ok(None), |root| root.turned_to(prime, principal, budget))
    }

    /// The nonzero value times the root of unity of the given order that makes it the value in
    /// `target`'s balls, which must be such a multiple; `None` if that root of unity is nested.
    pub(crate) fn turned_to(
        &self,
        order: u32,
        mut target: impl FnMut(u32) -> Result<ComplexBall>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let mut turns: Vec<u32> = (0..order).collect();
        let turn = budget.refine(|bits| {
            let (own, target) = (self.enclose(bits, budget)?, target(bits)?);
            turns.retain(|&turn| {
                (&own * ComplexBall::root_of_unity(turn.into(), order, bits)).overlaps(&target)
            });
            Ok((turns.len() <= 1).then(|| turns.pop()))
        })?;
        Ok(turn
            .and_then(|turn| Self::flat_unity(turn.into(), order))
            .map(|unity| self * unity))
    }

    /// How good its form is; less is better.
    pub(crate) fn cost(&self) -> Cost {
        Cost::of(&self.to_form())
    }
}
