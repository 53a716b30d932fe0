//! The one interval of the real line: where roots are sought, and what an inequality comes to.

use std::cmp::Ordering;

use super::period::repeated;
use super::place::Place;
use super::root::Root;
use crate::arith::RealBall;
use crate::budget::Budget;
use crate::curve::Range;
use crate::error::{Error, Result};
use crate::form::{Form, Relation, Statement, Symbol};
use crate::radical::Surd;

/// Longer numbers than this at the ends earn no more precision.
const MAX_END_BITS: u64 = 1 << 12;

/// An interval of real numbers, of more than one point.
///
/// ```
/// let solution = surds::solve("|x| + |x - 1| = 1")?;
/// let end = solution.intervals()[0].high().unwrap();
/// assert_eq!((end.point().re(), end.is_closed()), (Some("1"), true));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    pub(crate) low: Option<End>,
    pub(crate) high: Option<End>,
    pub(crate) period: Option<Form>,
}

/// A finite end of an [`Interval`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct End {
    pub(crate) point: Root,
    pub(crate) is_closed: bool,
}

impl End {
    pub(crate) fn closed(point: Root) -> Self {
        Self {
            point,
            is_closed: true,
        }
    }

    /// The number at which the interval ends.
    pub fn point(&self) -> &Root {
        &self.point
    }

    /// Whether that number belongs to the interval.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }
}

impl Interval {
    pub(crate) const ALL: Self = Self::between(None, None);

    /// The ends must be real and in order.
    pub(crate) const fn between(low: Option<End>, high: Option<End>) -> Self {
        Self {
            low,
            high,
            period: None,
        }
    }

    /// From one period below 0 to two above, which holds a whole copy of each piece of a periodic set.
    pub(crate) fn around_period(period: &Surd) -> Self {
        let end = |multiple: i64| Some(End::closed(Root::closed(period * multiple)));
        Self::between(end(-1), end(2))
    }

    /// Fails unless the ends are real and in order.
    pub(crate) fn new(low: Option<End>, high: Option<End>, budget: &Budget) -> Result<Self> {
        for end in low.iter().chain(&high) {
            if !end.point.place.is_real(budget)? {
                return Err(Error::unsupported("the ends of the interval must be real"));
            }
        }
        if let (Some(low), Some(high)) = (&low, &high)
            && low.point.place.compare(&high.point.place, budget)? != Some(Ordering::Less)
        {
            return Err(Error::unsupported(
                "the interval must run from a lower number to a higher one",
            ));
        }
        Ok(Self::between(low, high))
    }

    /// The lower end; `None` for −∞.
    pub fn low(&self) -> Option<&End> {
        self.low.as_ref()
    }

    /// The upper end; `None` for ∞.
    pub fn high(&self) -> Option<&End> {
        self.high.as_ref()
    }

    /// For a periodic inequality: the interval repeats at every whole multiple of this.
    pub fn period(&self) -> Option<&Form> {
        self.period.as_ref()
    }

    /// The number, if it ends where it begins; only a piece of a page does.
    pub(crate) fn as_point(&self) -> Option<&Root> {
        let low = self
            .low()
            .filter(|low| low.is_closed && self.high() == Some(low))?;
        Some(&low.point)
    }

    pub(crate) fn ends_mut(&mut self) -> impl Iterator<Item = &mut End> {
        self.low.iter_mut().chain(&mut self.high)
    }

    pub(crate) fn ends(&self) -> impl Iterator<Item = &End> {
        self.low.iter().chain(&self.high)
    }

    pub(crate) fn is_bounded(&self) -> bool {
        self.low.is_some() && self.high.is_some()
    }

    /// A precision that tells its ends apart, if they are not contrived.
    pub(crate) fn bits(&self) -> u32 {
        let lengths = self.ends().map(|end| end.point.place.literal_bits());
        64 + lengths.max().unwrap_or(0).min(MAX_END_BITS) as u32
    }

    /// A range that covers it, and is the same where `bits` suffice for the ends.
    pub(crate) fn to_range(&self, bits: u32, budget: &Budget) -> Result<Range> {
        let ball = |end: &Option<End>| match end {
            Some(end) => end.point.place.enclose(bits, budget).map(|ball| ball.re),
            None => Ok(RealBall::UNBOUNDED),
        };
        Ok(Range::spanning(&ball(&self.low)?, &ball(&self.high)?))
    }

    /// Whether it holds a number; `None` if that cannot be told from an end.
    pub(crate) fn contains(&self, place: &Place, budget: &Budget) -> Result<Option<bool>> {
        if !place.is_real(budget)? {
            return Ok(Some(false));
        }
        let mut is_inside = Some(true);
        for (end, outside) in [(&self.low, Ordering::Less), (&self.high, Ordering::Greater)] {
            let Some(end) = end else { continue };
            match place.compare(&end.point.place, budget)? {
                Some(order) if order == outside || order.is_eq() && !end.is_closed => {
                    return Ok(Some(false));
                }
                Some(_) => {}
                None => is_inside = None,
            }
        }
        Ok(is_inside)
    }

    /// As [`Interval::contains`], for a caller that has no way to leave it open.
    pub(crate) fn surely_contains(&self, place: &Place, budget: &Budget) -> Result<bool> {
        self.contains(place, budget)?.ok_or_else(|| {
            Error::limit(
                "a root cannot be told from an end of the interval; move that end a little",
            )
        })
    }

    /// As `a ≤ x < b`; `None` for the whole line.
    pub(crate) fn statement(&self, unknown: Symbol) -> Option<Statement> {
        let x = Form::from(unknown);
        let form = |end: &End| match &self.period {
            Some(period) => repeated(end.point.form(), period, unknown),
            None => end.point.form().clone(),
        };
        let pick = |end: &End, closed, open| if end.is_closed { closed } else { open };
        let below = |end| pick(end, Relation::AtMost, Relation::Less);
        Some(match (&self.low, &self.high) {
            (None, None) => return None,
            (Some(point), _) if self.as_point().is_some() => x.equals(form(point)),
            (Some(low), None) => x.is(pick(low, Relation::AtLeast, Relation::Greater), form(low)),
            (None, Some(high)) => x.is(below(high), form(high)),
            (Some(low), Some(high)) => form(low).is(below(low), x).then(below(high), form(high)),
        })
    }
}
