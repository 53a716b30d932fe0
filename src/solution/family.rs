//! Solutions that repeat with a period.

use super::interval::Interval;
use super::root::Root;
use crate::arith::RealBall;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Form;
use crate::radical::Surd;

/// A longer list would be of no use beside the family itself.
const MOST_MEMBERS: i64 = 10_000;

/// The solutions a + k·p, for every integer k.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    /// Real, and with a value.
    pub(crate) first: Root,
    /// Positive.
    pub(crate) period: Surd,
    pub(crate) period_form: Form,
}

impl Family {
    /// The solution a, for k = 0.
    pub fn first(&self) -> &Root {
        &self.first
    }

    /// The period p.
    pub fn period(&self) -> &Form {
        &self.period_form
    }

    /// Those of its members that lie in a bounded interval, ascending.
    pub(crate) fn members(&self, interval: &Interval, budget: &Budget) -> Result<Vec<Root>> {
        let first = self.first.value.as_ref();
        let first = first.ok_or_else(|| Error::internal("a family has no first value"))?;
        let bits = interval.bits() + first.bits().max(self.period.bits()) as u32;
        let range = interval.to_range(bits, budget)?;
        let (start, period) = (
            first.enclose(bits, budget)?.re,
            self.period.enclose(bits, budget)?.re,
        );
        let periods_to = |end: &RealBall| (end - &start) / &period;
        let floor = |bound: RealBall| bound.midpoint_rational().map(|bound| bound.floor());
        let too_many = || {
            Error::limit(format!(
                "the interval holds more than {MOST_MEMBERS} solutions"
            ))
        };
        let least = floor(periods_to(&range.low).lower()).ok_or_else(too_many)?;
        let most = floor(periods_to(&range.high).upper()).ok_or_else(too_many)?;
        let count = (most - &least)
            .to_i64()
            .filter(|count| *count <= MOST_MEMBERS);
        let mut members = Vec::new();
        for step in 0..=count.ok_or_else(too_many)? {
            let mut member = Root::closed(first + &self.period * Surd::from(&least + step));
            member.multiplicity = self.first.multiplicity;
            if interval.surely_contains(&member.place, budget)? {
                members.push(member);
            }
        }
        Ok(members)
    }
}
