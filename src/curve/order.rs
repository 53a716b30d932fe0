//! Orders of growth e^E·tᵃ·(ln t)ᵇ, and their ranges for t ≥ T.
//!
//! The exponent E is a sum whose terms remember what they are, so that those of a quotient cancel
//! exactly: 2ˣ⁺¹/2ˣ is 2, though ln 2 is known only as a range.

use std::cmp::Ordering;

use super::pass::{between, growing};
use super::{Factor, Id, Range};
use crate::arith::{Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;

pub(super) const BITS: u32 = 128;
/// Below e to this power, a bound is not made any smaller.
const LEAST_LOGARITHM: f64 = -1e6;

/// Exponentials are followed to this height in a tower. Each storey multiplies the work.
const HIGHEST_TOWER: usize = 2;

/// A term `times`·u of an exponent, where u is the logarithm of `base`, or 1, times the `factors`.
#[derive(Clone)]
pub(super) struct Summand {
    pub(super) base: Option<Id>,
    pub(super) factors: Vec<Factor>,
    pub(super) times: Rational,
    pub(super) unit: Growth,
}

/// `cofactor`·`order`.
#[derive(Clone)]
pub(super) struct Growth {
    pub(super) cofactor: Range,
    pub(super) order: Order,
}

impl From<Range> for Growth {
    fn from(cofactor: Range) -> Self {
        Self {
            cofactor,
            order: Order::slow(0, 0),
        }
    }
}

/// The positive function e^(Σ `summands`)·t^`power`·(ln t)^`log_power`.
#[derive(Clone)]
pub(super) struct Order {
    summands: Vec<Summand>,
    pub(super) power: Rational,
    pub(super) log_power: Rational,
}

/// T, ln T and ln ln T, all positive.
pub(super) struct Start<'a> {
    point: RealBall,
    logarithm: RealBall,
    second_logarithm: RealBall,
    budget: &'a Budget,
}

pub(super) fn exactly(value: &Rational) -> Range {
    (&RealBall::from_rational(value, BITS)).into()
}

impl Order {
    /// t^`power`·(ln t)^`log_power`.
    pub(super) fn slow(power: impl Into<Rational>, log_power: impl Into<Rational>) -> Self {
        Self {
            summands: Vec::new(),
            power: power.into(),
            log_power: log_power.into(),
        }
    }

    pub(super) fn exponential(summands: Vec<Summand>) -> Self {
        Self::slow(0, 0).times(&Self {
            summands,
            ..Self::slow(0, 0)
        })
    }

    /// How deep its exponentials nest.
    fn height(&self) -> usize {
        self.summands
            .iter()
            .map(|summand| 1 + summand.unit.order.height())
            .max()
            .unwrap_or(0)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let mut summands = self.summands.clone();
        for next in &other.summands {
            let is_like = |own: &&mut Summand| own.base == next.base && own.factors == next.factors;
            match summands.iter_mut().find(is_like) {
                Some(like) => like.times += &next.times,
                None => summands.push(next.clone()),
            }
        }
        summands.retain(|summand| !summand.times.is_zero());
        Self {
            summands,
            power: &self.power + &other.power,
            log_power: &self.log_power + &other.log_power,
        }
    }

    pub(super) fn pow(&self, exponent: &Rational) -> Self {
        let mut summands = self.summands.clone();
        summands
            .iter_mut()
            .for_each(|summand| summand.times *= exponent);
        Self {
            summands,
            power: &self.power * exponent,
            log_power: &self.log_power * exponent,
        }
    }

    pub(super) fn inverse(&self) -> Self {
        self.pow(&(-1).into())
    }
}

impl<'a> Start<'a> {
    pub(super) fn new(point: RealBall, budget: &'a Budget) -> Result<Self> {
        let point = point.with_bits(BITS);
        let logarithm = point.log(budget)?;
        Ok(Self {
            point,
            second_logarithm: logarithm.log(budget)?,
            logarithm,
            budget,
        })
    }

    pub(super) fn range(&self, growth: &Growth) -> Result<Range> {
        Ok(growth.cofactor.times(&self.range_of(&growth.order)?))
    }

    /// The range of a growth over t.
    fn rate(&self, growth: &Growth) -> Result<Range> {
        let order = growth.order.times(&Order::slow(-1, 0));
        Ok(growth.cofactor.times(&self.range_of(&order)?))
    }

    /// A growth that may stand in an exponent: a tower that is too high is known only by its rate.
    pub(super) fn lowered(&self, growth: Growth) -> Result<Growth> {
        if growth.order.height() < HIGHEST_TOWER {
            return Ok(growth);
        }
        Ok(Growth {
            cofactor: self.rate(&growth)?,
            order: Order::slow(1, 0),
        })
    }

    /// The exponent E of an order.
    pub(super) fn exponent(&self, order: &Order) -> Result<Growth> {
        let term = |Summand { times, unit, .. }: &Summand| Growth {
            cofactor: unit.cofactor.times(&exactly(times)),
            order: unit.order.clone(),
        };
        self.sum(&Vec::from_iter(order.summands.iter().map(term)))
    }

    /// Over its dominant term.
    pub(super) fn sum(&self, terms: &[Growth]) -> Result<Growth> {
        let mut terms = Vec::from_iter(
            terms
                .iter()
                .filter(|term| term.cofactor.sign() != Some(Ordering::Equal)),
        );
        for next in 1..terms.len() {
            if self.rises(&terms[next].order.times(&terms[0].order.inverse()))? {
                terms.swap(0, next);
            }
        }
        let Some((&dominant, others)) = terms.split_first() else {
            return Ok(between(0.0, 0.0).into());
        };
        let (mut sum, divisor) = (dominant.clone(), dominant.order.inverse());
        for term in others {
            let ratio = self.range_of(&term.order.times(&divisor))?;
            sum.cofactor = sum.cofactor.plus(&term.cofactor.times(&ratio));
        }
        Ok(sum)
    }

    /// A guess, which only chooses the term that a sum is divided by.
    fn rises(&self, order: &Order) -> Result<bool> {
        let exponent = self.range(&self.exponent(order)?)?;
        let by_exponent = exponent.sign().filter(|_| !exponent.width().is_finite());
        Ok(by_exponent
            .unwrap_or(order.power.sign().then(order.log_power.sign()))
            .is_gt())
    }

    /// Where no rate decides, e^E and the powers are bounded each by itself.
    fn range_of(&self, order: &Order) -> Result<Range> {
        if order.summands.is_empty() && order.power.is_zero() && order.log_power.is_zero() {
            return Ok(between(1.0, 1.0));
        }
        self.budget.check()?;
        let monotone = match self.falling(order)? {
            None => self
                .falling(&order.inverse())?
                .and_then(|range| range.reciprocal()),
            falling => falling,
        };
        if monotone.is_some() || order.summands.is_empty() {
            return Ok(monotone.unwrap_or_else(|| between(0.0, f64::INFINITY)));
        }
        let slow = self.range_of(&Order::slow(order.power.clone(), order.log_power.clone()))?;
        let exponent = self.range(&self.exponent(order)?)?;
        Ok(growing(Function::Exp, &exponent, BITS, self.budget)?.times(&slow))
    }

    /// From 0 to its value at T, if its logarithmic derivative r + a/t + b/(t·ln t) stays negative.
    /// The rate r is replaced by its greatest value.
    fn falling(&self, order: &Order) -> Result<Option<Range>> {
        let ball = |value: &Rational| RealBall::from_rational(value, BITS);
        let positive_part = |value: &Rational| ball(value.max(&Rational::ZERO));
        let from_logarithm = positive_part(&order.log_power) / &self.logarithm;
        let from_rate = match order.summands.is_empty() {
            true => RealBall::ZERO,
            false => self.rate(&self.exponent(order)?)?.high * &self.point,
        };
        let falls = match order.summands.is_empty() {
            true if order.power.is_zero() => order.log_power.is_negative(),
            true => (ball(&order.power) + from_logarithm).is_negative(),
            false => (&from_rate + positive_part(&order.power) + from_logarithm).is_negative(),
        };
        if !falls {
            return Ok(None);
        }
        let exponent = from_rate
            + ball(&order.power) * &self.logarithm
            + ball(&order.log_power) * &self.second_logarithm;
        let floor = RealBall::from_f64(LEAST_LOGARITHM).with_bits(BITS);
        let exponent = if (&exponent - &floor).is_negative() {
            floor
        } else {
            exponent
        };
        Ok(Some(Range::spanning(
            &RealBall::ZERO,
            &exponent.exp(self.budget)?,
        )))
    }
}
