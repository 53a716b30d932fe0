//! Orders of growth e^E·tᵃ·(ln t)ᵇ, and their ranges for t ≥ T.
//!
//! The exponent E is a sum whose terms remember what they are, so that those of a quotient cancel
//! exactly: 2ˣ⁺¹/2ˣ is 2, though ln 2 is known only as a range.

use super::pass::{between, growing};
use super::{Factor, Id, Range};
use crate::arith::{Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;

pub(super) const BITS: u32 = 128;
/// Below e to this power, a bound is not made any smaller.
const LEAST_LOGARITHM: f64 = -1e6;

/// A term `times`·u of an exponent, where u is the logarithm of `base`, or 1, times the `factors`.
#[derive(Clone)]
pub(super) struct Summand {
    pub(super) base: Option<Id>,
    pub(super) factors: Vec<Factor>,
    pub(super) times: Rational,
    /// u is this times an order.
    pub(super) cofactor: Range,
    /// The powers of t and ln t, if that order is made of them alone.
    pub(super) powers: Option<[Rational; 2]>,
    /// Of that order.
    pub(super) range: Range,
    /// Of that order over t.
    pub(super) rate: Range,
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

    /// The range of E.
    pub(super) fn exponent(&self) -> Range {
        self.total(|summand| &summand.range)
    }

    /// The range of E/t.
    pub(super) fn rate(&self) -> Range {
        self.total(|summand| &summand.rate)
    }

    /// Terms of one order add their cofactors first, so x²·ln 2 − x² is not ∞ − ∞.
    fn total(&self, part: fn(&Summand) -> &Range) -> Range {
        let mut groups: Vec<(&Summand, Range)> = Vec::new();
        for summand in &self.summands {
            let cofactor = summand.cofactor.times(&exactly(&summand.times));
            match groups
                .iter_mut()
                .find(|(own, _)| own.powers.is_some() && own.powers == summand.powers)
            {
                Some((_, sum)) => *sum = sum.plus(&cofactor),
                None => groups.push((summand, cofactor)),
            }
        }
        let terms = groups
            .iter()
            .map(|(summand, cofactor)| cofactor.times(part(summand)));
        terms
            .reduce(|sum, term| sum.plus(&term))
            .unwrap_or_else(|| between(0.0, 0.0))
    }

    /// Those of t and ln t, unless it has an exponential.
    pub(super) fn powers(&self) -> Option<[Rational; 2]> {
        self.summands
            .is_empty()
            .then(|| [self.power.clone(), self.log_power.clone()])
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

    /// A guess, which only chooses the term that a sum is divided by.
    pub(super) fn outgrows(&self, other: &Self) -> bool {
        let ratio = self.times(&other.inverse());
        let exponent = ratio.exponent();
        let unbounded = exponent.sign().filter(|_| !exponent.width().is_finite());
        let by_exponent = ratio
            .rate()
            .sign()
            .filter(|sign| sign.is_ne())
            .or(unbounded);
        by_exponent
            .unwrap_or(ratio.power.sign().then(ratio.log_power.sign()))
            .is_gt()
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

    /// Where no rate decides, e^E and the powers are bounded each by itself.
    pub(super) fn range_of(&self, order: &Order) -> Result<Range> {
        if order.summands.is_empty() && order.power.is_zero() && order.log_power.is_zero() {
            return Ok(between(1.0, 1.0));
        }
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
        Ok(growing(Function::Exp, &order.exponent(), BITS, self.budget)?.times(&slow))
    }

    /// From 0 to its value at T, if its logarithmic derivative r + a/t + b/(t·ln t) stays negative.
    /// The rate r is replaced by its greatest value.
    fn falling(&self, order: &Order) -> Result<Option<Range>> {
        let ball = |value: &Rational| RealBall::from_rational(value, BITS);
        let positive_part = |value: &Rational| ball(value.max(&Rational::ZERO));
        let from_logarithm = positive_part(&order.log_power) / &self.logarithm;
        let from_rate = order.rate().high * &self.point;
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
