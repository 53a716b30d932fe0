//! How a curve grows far out, which settles ∞ − ∞ and 0·∞ where ranges alone cannot.
//!
//! On a tail |x| = t ≥ T, each value is a cofactor, known by its range, times an order of growth.
//! A sum is taken over its dominant term: eˣ − e²ˣ − 4 is e²ˣ·(e⁻ˣ − 1 − 4e⁻²ˣ). If the last cofactor
//! keeps one sign, there is no root.

use std::cmp::Ordering;

use super::order::{BITS, Growth, Order, Start, Summand, exactly};
use super::pass::{Pass, between};
use super::{Curve, Factor, Id, Op, Range};
use crate::arith::{Int, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;

/// An exponent with a longer numerator or denominator is not followed.
const LONGEST_EXPONENT_BITS: u64 = 16;
struct Value {
    range: Range,
    growth: Growth,
}

struct Tail<'a> {
    ops: &'a [Op],
    /// ±1, which is x/t.
    direction: Range,
    start: Start<'a>,
    budget: &'a Budget,
}

impl Curve {
    /// False only if there is no root in `tail`, which runs to infinity from a point beyond ±3.
    pub(crate) fn may_vanish_far_out(&self, tail: &Range, budget: &Budget) -> Result<bool> {
        if !self.may_vanish(tail, BITS, budget)? {
            return Ok(false);
        }
        let sign = if tail.has_no_negative() { 1.0 } else { -1.0 };
        let far = Tail {
            ops: &self.ops,
            direction: between(sign, sign),
            start: Start::new(tail.abs().low, budget)?,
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
            let narrower = far.start.range(&growth)?;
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
            Op::Sum(ref terms) => Some(
                self.start
                    .sum(&Vec::from_iter(terms.iter().map(|&id| of(id).clone())))?,
            ),
            Op::Product(ref factors) => {
                let powers = factors
                    .iter()
                    .map(|factor| of(factor.base).pow(&factor.exponent.into()));
                let powers = powers.collect::<Result<Option<Vec<_>>>>()?;
                powers.and_then(|powers| powers.into_iter().reduce(|a, b| a.times(&b)))
            }
            Op::Root(index, radicand) => of(radicand).pow(&Rational::new(1, index))?,
            Op::Power(id, exponent) => match (of(id).not_negative(), &self.ops[exponent]) {
                (None, _) => None,
                (Some(base), Op::Number(exponent)) => base.pow(exponent)?,
                (Some(base), _) => match self.log(&base)? {
                    Some(logarithm) => self.exp(Some(id), &logarithm, exponent, &of)?,
                    None => None,
                },
            },
            Op::Call(Function::Abs, inner) => Some(Growth {
                cofactor: of(inner).cofactor.abs(),
                order: of(inner).order.clone(),
            }),
            Op::Call(Function::Exp, inner) => {
                self.exp(None, &between(1.0, 1.0).into(), inner, &of)?
            }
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

    /// A power of a `base` with this `logarithm`, or of e; `None` if it is bounded on both sides.
    fn exp<'v>(
        &self,
        base: Option<Id>,
        logarithm: &Growth,
        exponent: Id,
        of: &impl Fn(Id) -> &'v Growth,
    ) -> Result<Option<Growth>> {
        let summand = |id: Id| {
            let (times, mut factors) = self.without_number(id);
            // e^(x·ln 2) is 2ˣ.
            let mut base = base;
            factors.retain(|factor| match self.ops[factor.base] {
                Op::Call(Function::Log, inner) if factor.exponent == 1 && base.is_none() => {
                    base = Some(inner);
                    false
                }
                _ => true,
            });
            let unit = logarithm
                .times(of(id))
                .times(&exactly(&times.reciprocal()).into());
            Ok(Summand {
                base,
                factors,
                times,
                unit: self.start.lowered(unit)?,
            })
        };
        let summands = match &self.ops[exponent] {
            Op::Sum(terms) => terms.iter().map(|&id| summand(id)).collect::<Result<_>>()?,
            _ => vec![summand(exponent)?],
        };
        let order = Order::exponential(summands);
        let is_bounded = self
            .start
            .range(&self.start.exponent(&order)?)?
            .width()
            .is_finite();
        Ok((!is_bounded).then(|| Growth {
            cofactor: between(1.0, 1.0),
            order,
        }))
    }

    /// An operation as a rational other than 0, and the factors that this multiplies.
    fn without_number(&self, id: Id) -> (Rational, Vec<Factor>) {
        match &self.ops[id] {
            Op::Number(number) if !number.is_zero() => (number.clone(), Vec::new()),
            Op::Product(factors) => match &self.ops[factors[0].base] {
                Op::Number(number) if factors[0].exponent == 1 && !number.is_zero() => {
                    (number.clone(), factors[1..].to_vec())
                }
                _ => (Rational::ONE, factors.clone()),
            },
            _ => (
                Rational::ONE,
                vec![Factor {
                    base: id,
                    exponent: 1,
                }],
            ),
        }
    }

    /// ln c + E + a·ln t + b·ln ln t, where 0 ≤ ln ln t ≤ √(ln t). The cofactor must be positive.
    fn log(&self, Growth { cofactor, order }: &Growth) -> Result<Option<Growth>> {
        if cofactor.sign() != Some(Ordering::Greater) {
            return Ok(None);
        }
        let term = |cofactor, order| Growth { cofactor, order };
        let slowest = exactly(&order.log_power).times(&between(0.0, 1.0));
        let terms = [
            cofactor
                .with_bits(BITS)
                .mapped(|end| end.log(self.budget))?
                .into(),
            self.start.exponent(order)?,
            term(exactly(&order.power), Order::slow(0, 1)),
            term(slowest, Order::slow(0, Rational::new(1, 2))),
        ];
        self.start.sum(&terms).map(Some)
    }
}
