//! The real line cut at n points into n + 1 open pieces, and the intervals that these join into.

use super::listing;
use crate::arith::{Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Relation, Sentence, Statement, Symbol};
use crate::poly::{AlgebraicRoot, Poly};

/// A connected part of the solutions.
pub(super) enum Run {
    /// The point at this place, alone.
    Point(usize),
    Interval(Interval),
}

/// An end that is `None` is infinite.
pub(super) struct Interval {
    low: Option<End>,
    high: Option<End>,
}

#[derive(Clone, Copy)]
struct End {
    place: usize,
    is_included: bool,
}

/// From left to right, given which points and which pieces are solutions.
pub(super) fn runs(points: &[bool], pieces: &[bool]) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut low = None;
    for (place, (&is_included, sides)) in points.iter().zip(pieces.windows(2)).enumerate() {
        let (before, after, end) = (sides[0], sides[1], Some(End { place, is_included }));
        if before && after && is_included {
            continue;
        }
        if before {
            runs.push(Run::Interval(Interval { low, high: end }));
        } else if is_included && !after {
            runs.push(Run::Point(place));
        }
        low = end;
    }
    if pieces.last() == Some(&true) {
        runs.push(Run::Interval(Interval { low, high: None }));
    }
    runs
}

impl Interval {
    /// Such as `0 ≤ x < 1`; `None` for the whole line. `form_at` writes the point at a place.
    pub(super) fn statement(
        &self,
        unknown: Symbol,
        mut form_at: impl FnMut(usize) -> Result<Form>,
    ) -> Result<Option<Statement>> {
        let x = Form::from(unknown);
        let below = |end: End| {
            if end.is_included {
                Relation::AtMost
            } else {
                Relation::Less
            }
        };
        let above = |end: End| {
            if end.is_included {
                Relation::AtLeast
            } else {
                Relation::Greater
            }
        };
        Ok(match (self.low, self.high) {
            (None, None) => None,
            (Some(low), None) => Some(x.is(above(low), form_at(low.place)?)),
            (None, Some(high)) => Some(x.is(below(high), form_at(high.place)?)),
            (Some(low), Some(high)) => Some(
                form_at(low.place)?
                    .is(below(low), x)
                    .then(below(high), form_at(high.place)?),
            ),
        })
    }
}

/// Says that the intervals are solutions, if there are any.
pub(super) fn sentence(intervals: Vec<Option<Statement>>, unknown: Symbol) -> Option<Sentence> {
    match intervals.into_iter().collect::<Option<Vec<_>>>() {
        None => Some(Sentence::new("Every real {} is a solution.").with(Form::from(unknown))),
        Some(statements) if statements.is_empty() => None,
        Some(statements) if statements.len() == 1 => Some(listing(
            "Every point of the interval ",
            statements,
            "and",
            " is a solution.",
        )),
        Some(statements) => Some(listing(
            "Every point of the intervals ",
            statements,
            "and",
            " is a solution.",
        )),
    }
}

/// A rational strictly between two real numbers, of which the first is the less.
pub(super) fn sample(
    low: Option<&AlgebraicRoot>,
    high: Option<&AlgebraicRoot>,
    budget: &Budget,
) -> Result<AlgebraicRoot> {
    let value = budget.refine(|bits| {
        let ball = |end: Option<&AlgebraicRoot>| {
            end.map(|end| end.enclose(bits, budget).map(|ball| ball.re))
                .transpose()
        };
        let (low, high) = (ball(low)?, ball(high)?);
        let guess = match (&low, &high) {
            (Some(low), Some(high)) => (low + high).shifted(-1),
            (Some(low), None) => low + low.abs() + RealBall::one(),
            (None, Some(high)) => high - high.abs() - RealBall::one(),
            (None, None) => RealBall::zero(),
        }
        .midpoint();
        let is_inside = low.is_none_or(|low| (&guess - low).is_positive())
            && high.is_none_or(|high| (high - &guess).is_positive());
        Ok(guess.midpoint_rational().filter(|_| is_inside))
    })?;
    let linear = Poly::new(vec![-value, Rational::ONE]).to_primitive();
    AlgebraicRoot::all(&linear, budget)?
        .pop()
        .ok_or_else(|| Error::internal("a linear polynomial has no root"))
}
