//! The real line cut at n points, which leave n + 1 open gaps. A condition whose truth is constant
//! on each gap is decided by 2n + 1 tests.

use super::place::Place;
use crate::arith::{Int, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;

/// A point, or the gap just below the point of that index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Cell {
    Gap(usize),
    Point(usize),
}

/// The cells of a line with this many points, from left to right.
pub(crate) fn cells(points: usize) -> impl Iterator<Item = Cell> {
    let pairs = (0..points).flat_map(|index| [Cell::Gap(index), Cell::Point(index)]);
    pairs.chain([Cell::Gap(points)])
}

impl Place {
    /// A rational strictly between two real numbers, of which the first is the less: the one with
    /// the fewest decimals, and then the nearest to 0, as a student would choose it.
    pub(crate) fn between(
        low: Option<&Self>,
        high: Option<&Self>,
        budget: &Budget,
    ) -> Result<Rational> {
        budget.refine(|bits| {
            // A bound just inside the gap; `None` for an infinite end or a ball without bounds.
            let inner = |end: Option<&Self>, side: fn(&RealBall) -> RealBall| {
                end.map(|end| Ok(side(&end.enclose(bits, budget)?.re).midpoint_rational()))
                    .transpose()
            };
            Ok(
                match (inner(low, RealBall::upper)?, inner(high, RealBall::lower)?) {
                    (Some(None), _) | (_, Some(None)) => None,
                    (low, high) => plainest_between(low.flatten(), high.flatten()),
                },
            )
        })
    }
}

fn plainest_between(low: Option<Rational>, high: Option<Rational>) -> Option<Rational> {
    if high.as_ref().is_some_and(|high| high.sign().is_le())
        && low.as_ref().is_none_or(|low| low.sign().is_lt())
    {
        return plainest_between(high.map(|high| -high), low.map(|low| -low)).map(|value| -value);
    }
    let Some(low) = low.filter(|low| low.sign().is_ge()) else {
        return Some(Rational::ZERO);
    };
    if high.as_ref().is_some_and(|high| *high <= low) {
        return None;
    }
    // The count of decimals grows by half each time, so that close ends take few rounds.
    let mut decimals = 0;
    loop {
        let scale = Int::from(10).pow(decimals);
        let next = Rational::new((&low * Rational::from(scale.clone())).floor() + 1, scale);
        if high.as_ref().is_none_or(|high| next < *high) {
            return Some(next);
        }
        decimals += 1 + decimals / 2;
    }
}
