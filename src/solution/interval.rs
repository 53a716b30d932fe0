//! The closed interval in which real roots are sought.

use super::place::Place;
use crate::arith::RealBall;
use crate::budget::Budget;
use crate::curve::{Curve, Range};
use crate::error::{Error, Result};
use crate::form::{Form, Relation, Statement, Symbol};

/// Each end is a real constant, or `None` for infinity.
#[derive(Clone, Debug)]
pub(crate) struct Interval {
    pub(crate) low: Option<Curve>,
    pub(crate) high: Option<Curve>,
}

impl Interval {
    pub(crate) const ALL: Self = Self {
        low: None,
        high: None,
    };

    /// Fails unless the ends are real and in order.
    pub(crate) fn new(low: Option<Curve>, high: Option<Curve>, budget: &Budget) -> Result<Self> {
        for end in low.iter().chain(&high) {
            if !end.constant(64, budget)?.is_real() {
                return Err(Error::unsupported("the ends of the interval must be real"));
            }
        }
        if let (Some(low), Some(high)) = (&low, &high)
            && Place::Exact(low.clone())
                .compare_with(high, budget)?
                .is_none_or(|order| order.is_ge())
        {
            return Err(Error::unsupported(
                "the interval must run from a lower number to a higher one",
            ));
        }
        Ok(Self { low, high })
    }

    /// A precision that tells its ends apart, if they are not contrived.
    pub(crate) fn bits(&self) -> u32 {
        let lengths = self.low.iter().chain(&self.high).map(Curve::literal_bits);
        64 + lengths.max().unwrap_or(0).min(1 << 12) as u32
    }

    /// A range that covers it, and is the same where `bits` suffice for the ends.
    pub(crate) fn to_range(&self, bits: u32, budget: &Budget) -> Result<Range> {
        let ball = |end: &Option<Curve>| {
            end.as_ref().map_or(Ok(RealBall::UNBOUNDED), |end| {
                end.constant(bits, budget).map(|ball| ball.re)
            })
        };
        Ok(Range::spanning(&ball(&self.low)?, &ball(&self.high)?))
    }

    /// Whether it holds a root; `None` if the root cannot be told from an end.
    pub(crate) fn contains(&self, root: &Place, budget: &Budget) -> Result<Option<bool>> {
        if !root.is_real(budget)? {
            return Ok(Some(false));
        }
        let mut is_inside = Some(true);
        for (end, outside) in [(&self.low, -1), (&self.high, 1)] {
            match end
                .as_ref()
                .map(|end| root.compare_with(end, budget))
                .transpose()?
            {
                Some(Some(order)) if order as i8 == outside => return Ok(Some(false)),
                Some(None) => is_inside = None,
                _ => {}
            }
        }
        Ok(is_inside)
    }

    /// As `a ≤ x ≤ b`; `None` for the whole line.
    pub(crate) fn to_statement(
        &self,
        unknown: Symbol,
        budget: &Budget,
    ) -> Result<Option<Statement>> {
        let form = |end: &Option<Curve>| {
            end.as_ref()
                .map(|end| end.to_form(unknown, budget))
                .transpose()
        };
        let x = Form::from(unknown);
        Ok(match (form(&self.low)?, form(&self.high)?) {
            (Some(low), Some(high)) => {
                Some(low.is(Relation::AtMost, x).then(Relation::AtMost, high))
            }
            (Some(low), None) => Some(x.is(Relation::AtLeast, low)),
            (None, Some(high)) => Some(x.is(Relation::AtMost, high)),
            (None, None) => None,
        })
    }
}
