//! How a curve grows far out, which settles ∞ − ∞ and 0·∞ where ranges alone cannot.
//!
//! On a tail |x| = t ≥ T, each value is c·e^(rt)·tᵃ·(ln t)ᵇ, where c and r may vary with t within
//! their ranges. A sum is taken over its dominant term. If the last c keeps one sign, there is no root.

use std::cmp::Ordering;

use super::pass::{Pass, between};
use super::{Curve, Id, Op, Range};
use crate::arith::{Int, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;

const BITS: u32 = 128;
/// An exponent with a longer numerator or denominator is not followed.
const LONGEST_EXPONENT_BITS: u64 = 16;
/// Below e to this power, a bound is not made any smaller.
const LEAST_LOGARITHM: f64 = -1e6;

/// The positive function e^(`rate`·t)·t^`power`·(ln t)^`log_power`.
#[derive(Clone)]
struct Order {
    rate: Range,
    power: Rational,
    log_power: Rational,
}

/// `cofactor`·`order`.
#[derive(Clone)]
struct Growth {
    cofactor: Range,
    order: Order,
}

struct Value {
    range: Range,
    growth: Growth,
}

struct Tail<'a> {
    ops: &'a [Op],
    /// ±1, which is x/t.
    direction: Range,
    /// T, ln T and ln ln T, all positive.
    start: [RealBall; 3],
    budget: &'a Budget,
}

impl Curve {
    /// False only if there is no root in `tail`, which runs to infinity from a point beyond ±3.
    pub(crate) fn may_vanish_far_out(&self, tail: &Range, budget: &Budget) -> Result<bool> {
        if !self.may_vanish(tail, BITS, budget)? {
            return Ok(false);
        }
        let start = tail.abs().low.with_bits(BITS);
        let logarithm = start.log(budget)?;
        let second_logarithm = logarithm.log(budget)?;
        let sign = if tail.has_no_negative() { 1.0 } else { -1.0 };
        let far = Tail {
            ops: &self.ops,
            direction: between(sign, sign),
            start: [start, logarithm, second_logarithm],
            budget,
        };
        let mut pass = Pass::new(&self.ops, None, tail, BITS, budget);
        let whole = Value {
            range: Range::ALL,
            growth: Range::ALL.into(),
        };
        let last = self.fold(budget, |op, values: &[Option<Value>]| {
            let value = |id: Id| values[id].as_ref().unwrap_or(&whole);
            let Some(range) = pass.apply(op, |id| &value(id).range)? else {
                return Ok(None);
            };
            let growth = far.growth(op, |id| &value(id).growth)?;
            let growth = growth.unwrap_or_else(|| range.clone().into());
            let narrower = growth.cofactor.times(&far.range_of(&growth.order)?);
            let range = match range.overlaps(&narrower) {
                true => range.within(&narrower).with_bits(BITS),
                false => range,
            };
            Ok(Some(Value { range, growth }))
        })?;
        Ok(last
            .is_some_and(|last| last.growth.cofactor.contains_zero() && last.range.contains_zero()))
    }
}

fn exactly(value: &Rational) -> Range {
    (&RealBall::from_rational(value, BITS)).into()
}

impl Order {
    /// t^`power`·(ln t)^`log_power`.
    fn slow(power: impl Into<Rational>, log_power: impl Into<Rational>) -> Self {
        Self {
            rate: between(0.0, 0.0),
            power: power.into(),
            log_power: log_power.into(),
        }
    }

    fn has_no_rate(&self) -> bool {
        self.rate.low.is_zero() && self.rate.high.is_zero()
    }

    fn times(&self, other: &Self) -> Self {
        Self {
            rate: match (self.has_no_rate(), other.has_no_rate()) {
                (true, _) => other.rate.clone(),
                (_, true) => self.rate.clone(),
                _ => self.rate.plus(&other.rate),
            },
            power: &self.power + &other.power,
            log_power: &self.log_power + &other.log_power,
        }
    }

    fn pow(&self, exponent: &Rational) -> Self {
        Self {
            rate: self.rate.times(&exactly(exponent)),
            power: &self.power * exponent,
            log_power: &self.log_power * exponent,
        }
    }

    fn inverse(&self) -> Self {
        self.pow(&(-1).into())
    }

    /// A guess, which only chooses the term that a sum is divided by.
    fn outgrows(&self, other: &Self) -> bool {
        other.rate.is_below(&self.rate)
            || !self.rate.is_below(&other.rate)
                && (&self.power, &self.log_power) > (&other.power, &other.log_power)
    }
}

impl From<Range> for Growth {
    fn from(cofactor: Range) -> Self {
        Self {
            cofactor,
            order: Order::slow(0, 0),
        }
    }
}

impl Growth {
    fn times(&self, other: &Self) -> Self {
        Self {
            cofactor: self.cofactor.times(&other.cofactor),
            order: self.order.times(&other.order),
        }
    }

    /// Where it is not negative, if it is anywhere.
    fn not_negative(&self) -> Option<Self> {
        let half_line = between(0.0, f64::INFINITY);
        self.cofactor.overlaps(&half_line).then(|| Self {
            cofactor: self.cofactor.within(&half_line).with_bits(BITS),
            order: self.order.clone(),
        })
    }

    /// The power of the real root.
    fn pow(&self, exponent: &Rational) -> Result<Option<Self>> {
        let word = |part: &Int| u32::try_from(part.abs().to_i64()?).ok();
        let parts = word(exponent.numerator()).zip(word(exponent.denominator()));
        let is_short = exponent.bits() <= LONGEST_EXPONENT_BITS;
        let Some((power @ 1.., index)) = parts.filter(|_| is_short) else {
            return Ok(None);
        };
        let base = if index % 2 == 0 {
            self.not_negative()
        } else {
            Some(self.clone())
        };
        let Some(base) = base else { return Ok(None) };
        let root = base
            .cofactor
            .with_bits(BITS)
            .mapped(|end| Ok(end.root(index)))?;
        let root = if exponent.is_negative() {
            root.reciprocal()
        } else {
            Some(root)
        };
        Ok(root.map(|root| Self {
            cofactor: root.pow(power),
            order: base.order.pow(exponent),
        }))
    }
}

impl Tail<'_> {
    /// `None` where no more is known than the range.
    fn growth<'v>(&self, op: &Op, of: impl Fn(Id) -> &'v Growth) -> Result<Option<Growth>> {
        Ok(match *op {
            Op::Unknown => Some(Growth {
                cofactor: self.direction.clone(),
                order: Order::slow(1, 0),
            }),
            Op::Sum(ref terms) => {
                self.sum(&Vec::from_iter(terms.iter().map(|&id| of(id).clone())))?
            }
            Op::Product(ref factors) => {
                let powers = factors
                    .iter()
                    .map(|factor| of(factor.base).pow(&factor.exponent.into()));
                let powers = powers.collect::<Result<Option<Vec<_>>>>()?;
                powers.and_then(|powers| powers.into_iter().reduce(|a, b| a.times(&b)))
            }
            Op::Root(index, radicand) => of(radicand).pow(&Rational::new(1, index))?,
            Op::Power(base, exponent) => match (of(base).not_negative(), &self.ops[exponent]) {
                (None, _) => None,
                (Some(base), Op::Number(exponent)) => base.pow(exponent)?,
                (Some(base), _) => match self.log(&base)? {
                    Some(logarithm) => self.exp(&logarithm.times(of(exponent)))?,
                    None => None,
                },
            },
            Op::Call(Function::Abs, inner) => Some(Growth {
                cofactor: of(inner).cofactor.abs(),
                order: of(inner).order.clone(),
            }),
            Op::Call(Function::Exp, inner) => self.exp(of(inner))?,
            Op::Call(Function::Log, inner) => self.log(of(inner))?,
            Op::Call(Function::Log10, inner) => {
                let ten = RealBall::from_int(&10.into(), BITS);
                let modulus = Range::from(&(RealBall::one() / ten.log(self.budget)?));
                self.log(of(inner))?
                    .map(|natural| natural.times(&modulus.into()))
            }
            _ => None,
        })
    }

    fn sum(&self, terms: &[Growth]) -> Result<Option<Growth>> {
        let faster = |best: usize, next: usize| match terms[next].order.outgrows(&terms[best].order)
        {
            true => next,
            false => best,
        };
        let Some(dominant) = (0..terms.len()).reduce(faster) else {
            return Ok(None);
        };
        let (mut sum, divisor) = (terms[dominant].clone(), terms[dominant].order.inverse());
        for (_, term) in terms
            .iter()
            .enumerate()
            .filter(|(place, _)| *place != dominant)
        {
            let ratio = self.range_of(&term.order.times(&divisor))?;
            sum.cofactor = sum.cofactor.plus(&term.cofactor.times(&ratio));
        }
        Ok(Some(sum))
    }

    /// eᵛ = e^(rt) for r = v/t, which tells something only if r keeps away from 0.
    fn exp(&self, exponent: &Growth) -> Result<Option<Growth>> {
        let over_t = self.range_of(&exponent.order.times(&Order::slow(-1, 0)))?;
        let rate = exponent.cofactor.times(&over_t);
        Ok((!rate.contains_zero()).then(|| Growth {
            cofactor: between(1.0, 1.0),
            order: Order {
                rate,
                ..Order::slow(0, 0)
            },
        }))
    }

    /// ln c + rt + a·ln t + b·ln ln t, where 0 ≤ ln ln t ≤ √(ln t). The cofactor must be positive.
    fn log(&self, Growth { cofactor, order }: &Growth) -> Result<Option<Growth>> {
        if cofactor.sign() != Some(Ordering::Greater) {
            return Ok(None);
        }
        let term = |cofactor: Range, order| {
            let is_zero = cofactor.low.is_zero() && cofactor.high.is_zero();
            (!is_zero).then_some(Growth { cofactor, order })
        };
        let slowest = exactly(&order.log_power).times(&between(0.0, 1.0));
        let terms = [
            Some(
                cofactor
                    .with_bits(BITS)
                    .mapped(|end| end.log(self.budget))?
                    .into(),
            ),
            term(order.rate.clone(), Order::slow(1, 0)),
            term(exactly(&order.power), Order::slow(0, 1)),
            term(slowest, Order::slow(0, Rational::new(1, 2))),
        ];
        self.sum(&Vec::from_iter(terms.into_iter().flatten()))
    }

    fn range_of(&self, order: &Order) -> Result<Range> {
        if order.has_no_rate() && order.power.is_zero() && order.log_power.is_zero() {
            return Ok(between(1.0, 1.0));
        }
        let range = match self.falling(order)? {
            None => self
                .falling(&order.inverse())?
                .and_then(|range| range.reciprocal()),
            falling => falling,
        };
        Ok(range.unwrap_or_else(|| between(0.0, f64::INFINITY)))
    }

    /// From 0 to its value at T, if its logarithmic derivative r + a/t + b/(t·ln t) stays negative.
    /// A rate that varies is replaced by its greatest value.
    fn falling(&self, order: &Order) -> Result<Option<Range>> {
        let [start, logarithm, second_logarithm] = &self.start;
        let ball = |value: &Rational| RealBall::from_rational(value, BITS);
        let positive_part = |value: &Rational| ball(value.max(&Rational::ZERO));
        let from_logarithm = positive_part(&order.log_power) / logarithm;
        let rate = &order.rate.high;
        let falls = match rate.is_zero() {
            true if order.power.is_zero() => order.log_power.is_negative(),
            true => (ball(&order.power) + from_logarithm).is_negative(),
            false => (rate * start + positive_part(&order.power) + from_logarithm).is_negative(),
        };
        if !falls {
            return Ok(None);
        }
        let exponent = rate * start
            + ball(&order.power) * logarithm
            + ball(&order.log_power) * second_logarithm;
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
