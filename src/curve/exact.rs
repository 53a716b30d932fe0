//! Exact values of a curve at exact points, which prove roots such as sin π = 0.
//!
//! A value is a surd in which π, and each value of a function that no rule gives, is a letter. What
//! vanishes with those letters free also vanishes with their true values. The converse fails, so a
//! ball goes with each value and is the only proof that it is not zero.

use std::cmp::Ordering;

use super::guess::short_fraction;
use super::{Curve, Factor, Op};
use crate::arith::{ComplexBall, Field, Rational, RealBall, Ring, factor_bounded};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::form::{Function, Symbol};
use crate::radical::Surd;

/// The work allowed for one exact value.
const WORK: u64 = 200_000;
const PI: Symbol = Symbol::new('π');
/// The largest whole power that is multiplied out.
const MAX_POWER: u32 = 1000;

/// What is proved of a curve's value at a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Zero,
    NotZero,
    /// It has no value there, or no real one at a real point.
    Undefined,
    Unknown,
}

impl Curve {
    pub(crate) fn verdict_at(&self, point: &Self, budget: &Budget) -> Result<Verdict> {
        let mut exact = Exact::new(self.literal_bits() + point.literal_bits(), budget);
        exact.is_real = !point.has_imaginary_unit() && !self.has_imaginary_unit();
        exact.verdict(|exact| {
            let point = exact.value(point, None)?;
            exact.value(self, Some(&point))
        })
    }

    /// Whether two constants are proved equal.
    pub(crate) fn equals(&self, other: &Self, budget: &Budget) -> Result<bool> {
        let verdict =
            Exact::new(self.literal_bits() + other.literal_bits(), budget).verdict(|exact| {
                let (a, b) = (exact.value(self, None)?, exact.value(other, None)?);
                Ok(Value {
                    surd: a.surd - b.surd,
                    ball: a.ball - b.ball,
                })
            })?;
        Ok(verdict == Verdict::Zero)
    }

    /// The value of a constant, if it is proved to be made of radicals.
    pub(crate) fn surd_value(&self, budget: &Budget) -> Result<Option<Surd>> {
        if !self.is_constant() {
            return Ok(None);
        }
        let value = budget.limited(WORK, || {
            Exact::new(self.literal_bits(), budget).value(self, None)
        })?;
        Ok(value
            .map(|value| value.surd)
            .filter(|surd| !surd.has_letters()))
    }

    pub(crate) fn rational_value(&self, budget: &Budget) -> Result<Option<Rational>> {
        Ok(self.surd_value(budget)?.and_then(|surd| surd.as_rational()))
    }
}

#[derive(Clone)]
struct Value {
    surd: Surd,
    ball: ComplexBall,
}

/// What a letter stands for.
#[derive(Clone, PartialEq)]
enum Atom {
    Call(Function, Surd),
    Power(Surd, Surd),
}

struct Exact<'a> {
    atoms: Vec<Atom>,
    bits: u32,
    /// Whether a value that is not real counts as undefined.
    is_real: bool,
    budget: &'a Budget,
}

fn unknown() -> Error {
    Error::limit("this value is not known exactly")
}

impl<'a> Exact<'a> {
    fn new(literal_bits: u64, budget: &'a Budget) -> Self {
        Self {
            atoms: Vec::new(),
            bits: 256 + 2 * literal_bits.min(1 << 19) as u32,
            is_real: false,
            budget,
        }
    }

    fn verdict(&mut self, compute: impl FnOnce(&mut Self) -> Result<Value>) -> Result<Verdict> {
        let budget = self.budget;
        match budget.limited(WORK, || {
            compute(self).and_then(|value| self.is_zero(&value))
        }) {
            Ok(Some(true)) => Ok(Verdict::Zero),
            Ok(Some(false)) => Ok(Verdict::NotZero),
            Ok(None) => Ok(Verdict::Unknown),
            Err(error) if error.kind() == ErrorKind::Undefined => Ok(Verdict::Undefined),
            Err(error) if error.kind() == ErrorKind::Unsupported => Ok(Verdict::Unknown),
            Err(error) => Err(error),
        }
    }

    fn is_zero(&self, value: &Value) -> Result<bool> {
        match value.ball.contains_zero() {
            true if value.surd.vanishes(self.budget)? => Ok(true),
            true if value.surd.has_letters() => Err(unknown()),
            _ => Ok(false),
        }
    }

    /// How a real value compares with an integer.
    fn compare(&self, value: &Value, bound: i64) -> Result<Ordering> {
        let offset = Value {
            surd: &value.surd - bound,
            ball: &value.ball - bound,
        };
        match self.is_zero(&offset)? {
            true => Ok(Ordering::Equal),
            false => offset
                .ball
                .re
                .sign()
                .filter(|_| offset.ball.is_real())
                .ok_or_else(unknown),
        }
    }

    fn require(&self, is_in_domain: bool) -> Result<()> {
        match is_in_domain {
            true => Ok(()),
            false if self.is_real => Err(Error::undefined("this has no real value")),
            false => Err(unknown()),
        }
    }

    /// A rational gets a fresh ball, so that 0 and 1 are exact points again.
    fn pair(&self, surd: Surd, ball: ComplexBall) -> Value {
        let ball = surd
            .as_rational()
            .map_or(ball, |value| ComplexBall::from_rational(&value, self.bits));
        Value { surd, ball }
    }

    fn value(&mut self, curve: &Curve, x: Option<&Value>) -> Result<Value> {
        let (bits, budget) = (self.bits, self.budget);
        curve.fold(budget, |op, values: &[Value]| {
            let (surd, ball) = match *op {
                Op::Number(ref number) => (number.clone().into(), ComplexBall::zero()),
                Op::ImaginaryUnit => (Surd::i(), ComplexBall::i().with_bits(bits)),
                Op::Pi => (Surd::letter(PI), RealBall::pi(bits, budget)?.into()),
                Op::Unknown => return x.cloned().ok_or_else(unknown),
                Op::Sum(ref terms) => terms.iter().fold(
                    (Surd::zero(), ComplexBall::zero()),
                    |(surd, ball), &term| (surd + &values[term].surd, ball + &values[term].ball),
                ),
                Op::Product(ref factors) => return self.product(factors, values),
                Op::Power(base, exponent) => return self.power(&values[base], &values[exponent]),
                Op::Root(index, inner) => {
                    let sign = if index % 2 == 1 && self.compare(&values[inner], 0)?.is_lt() {
                        -1
                    } else {
                        1
                    };
                    let radicand = Value {
                        surd: &values[inner].surd * sign,
                        ball: &values[inner].ball * sign,
                    };
                    let root = self.power(
                        &radicand,
                        &self.pair(Surd::fraction(1, index.into()), ComplexBall::zero()),
                    )?;
                    (root.surd * sign, root.ball * sign)
                }
                Op::Call(function, inner) => return self.call(function, &values[inner]),
                Op::Sign(inner) => match self.compare(&values[inner], 0)? {
                    Ordering::Equal => return Err(Error::division_by_zero()),
                    sign => (Surd::from(sign as i64), ComplexBall::zero()),
                },
            };
            Ok(self.pair(surd, ball))
        })
    }

    fn product(&self, factors: &[Factor], values: &[Value]) -> Result<Value> {
        let (mut surd, mut ball) = (Surd::one(), ComplexBall::one().with_bits(self.bits));
        for &Factor { base, exponent } in factors {
            let (base, size) = (&values[base], exponent.unsigned_abs());
            if exponent < 0 && self.is_zero(base)? {
                return Err(Error::division_by_zero());
            }
            let (power, enclosure) = (
                base.surd.checked_pow(size, self.budget)?,
                base.ball.pow(size),
            );
            let power = if exponent < 0 {
                power.inverse(self.budget)?
            } else {
                power
            };
            surd = surd.checked_times(&power, self.budget)?;
            ball = if exponent < 0 {
                ball / enclosure
            } else {
                ball * enclosure
            };
        }
        Ok(self.pair(surd, ball))
    }

    fn power(&mut self, base: &Value, exponent: &Value) -> Result<Value> {
        let sign = self.compare(base, 0)?;
        self.require(sign.is_ge())?;
        if sign.is_eq() {
            self.require(self.compare(exponent, 0)?.is_gt())?;
            return Ok(self.pair(Surd::zero(), ComplexBall::zero()));
        }
        let ball = (base.ball.log(self.budget)? * &exponent.ball).exp(self.budget)?;
        let is_small = |ratio: &Rational| ratio.bits() <= u64::from(MAX_POWER.ilog2());
        let surd = match exponent.surd.as_rational().filter(is_small) {
            _ if base.surd == Surd::one() => Surd::one(),
            Some(ratio) if ratio.as_integer().is_some() || !base.surd.has_letters() => {
                base.surd.power(&ratio, self.budget)?
            }
            _ => self.letter(Atom::Power(base.surd.clone(), exponent.surd.clone())),
        };
        Ok(self.pair(surd, ball))
    }

    fn call(&mut self, function: Function, x: &Value) -> Result<Value> {
        match function {
            Function::Log | Function::Log10 => self.require(self.compare(x, 0)?.is_gt())?,
            Function::Asin | Function::Acos => {
                self.require(self.compare(x, -1)?.is_ge() && self.compare(x, 1)?.is_le())?
            }
            Function::Atanh => {
                self.require(self.compare(x, -1)?.is_gt() && self.compare(x, 1)?.is_lt())?
            }
            Function::Acosh => self.require(self.compare(x, 1)?.is_ge())?,
            _ => {}
        }
        let ball = function.of_complex(&x.ball, self.budget)?;
        let surd = match function {
            Function::Abs => &x.surd * self.compare(x, 0)? as i64,
            Function::Tan => {
                let parts = [self.call(Function::Sin, x)?, self.call(Function::Cos, x)?];
                return self.product(
                    &[
                        Factor {
                            base: 0,
                            exponent: 1,
                        },
                        Factor {
                            base: 1,
                            exponent: -1,
                        },
                    ],
                    &parts,
                );
            }
            Function::Log10 => self
                .log(&x.surd)
                .over(&self.log(&Surd::from(10)), self.budget)?,
            Function::Log => match self.power_of_e(&ball.re)? {
                Some((exponent, power)) if power == x.surd => exponent,
                _ => self.log(&x.surd),
            },
            Function::Exp if x.surd.as_rational().is_some() => match self.power_of_e(&x.ball.re)? {
                Some((exponent, power)) if exponent == x.surd => power,
                _ => self.letter(Atom::Call(function, x.surd.clone())),
            },
            Function::Exp if x.ball.is_real() && ball.re.is_positive() => {
                match short_fraction(&ball.re, self.budget)?.map(Surd::from) {
                    Some(value) if self.log(&value) == x.surd => value,
                    _ => self
                        .argument_of(Function::Log, &x.surd)
                        .unwrap_or_else(|| self.letter(Atom::Call(function, x.surd.clone()))),
                }
            }
            _ => match self.special_value(function, &x.surd, &ball)? {
                Some(value) => value,
                None => self.letter(Atom::Call(function, x.surd.clone())),
            },
        };
        Ok(self.pair(surd, ball))
    }

    /// The integer n nearest a ball, and eⁿ as a power of the letter of e, unless n is large.
    fn power_of_e(&mut self, near: &RealBall) -> Result<Option<(Surd, Surd)>> {
        let exponent = near.midpoint_f64().round();
        if !near.is_bounded() || exponent.abs() > f64::from(MAX_POWER) {
            return Ok(None);
        }
        let e = self.letter(Atom::Call(Function::Exp, Surd::one()));
        let base = if exponent < 0.0 {
            e.inverse(self.budget)?
        } else {
            e
        };
        Ok(Some((
            Surd::from(exponent as i64),
            base.pow(exponent.abs() as u32),
        )))
    }

    /// The values at 0, at the angles of the 24-gon, and back from them.
    fn special_value(
        &self,
        function: Function,
        x: &Surd,
        ball: &ComplexBall,
    ) -> Result<Option<Surd>> {
        let budget = self.budget;
        let cis = |angle: &Surd| {
            let twelfths = (angle * 12)
                .times(&Surd::letter(PI).held_inverse())
                .as_rational()?;
            Surd::flat_unity(twelfths.as_integer()?.residue(24) as i64, 24)
        };
        Ok(match function {
            Function::Sin => cis(x).map(|turn| turn.imaginary_part(budget)).transpose()?,
            Function::Cos => cis(x).map(|turn| turn.real_part(budget)).transpose()?,
            Function::Exp => cis(&-(x * Surd::i())).or_else(|| self.argument_of(Function::Log, x)),
            Function::Cosh if x.is_zero() => Some(Surd::one()),
            Function::Acosh if *x == Surd::one() => Some(Surd::zero()),
            Function::Sinh | Function::Tanh | Function::Asinh | Function::Atanh if x.is_zero() => {
                Some(Surd::zero())
            }
            Function::Asin | Function::Acos | Function::Atan => {
                // The nearest such angle lies in the function's range, where it is one to one.
                let twelfths = (&ball.re * 12 / RealBall::pi(self.bits, budget)?)
                    .nearest_integer()
                    .ok_or_else(unknown)?;
                let angle = Surd::letter(PI).scaled(&Rational::new(twelfths, 12));
                let turn = cis(&angle).ok_or_else(unknown)?;
                let (sin, cos) = (turn.imaginary_part(budget)?, turn.real_part(budget)?);
                let error = match function {
                    Function::Asin => sin - x,
                    Function::Acos => cos - x,
                    _ => sin - cos * x,
                };
                error.vanishes(budget)?.then_some(angle)
            }
            _ => None,
        })
    }

    /// Of a positive value. That of a rational is a sum over its prime factors.
    fn log(&mut self, x: &Surd) -> Surd {
        let Some(ratio) = x.as_rational() else {
            return self
                .argument_of(Function::Exp, x)
                .unwrap_or_else(|| self.letter(Atom::Call(Function::Log, x.clone())));
        };
        let mut sum = Surd::zero();
        for (part, sign) in [(ratio.numerator(), 1), (ratio.denominator(), -1)] {
            for factor in factor_bounded(part) {
                sum += self.letter(Atom::Call(Function::Log, factor.base.into()))
                    * (sign * i64::from(factor.exponent));
            }
        }
        sum
    }

    /// The real u for which `value` is the letter of `function` at u.
    fn argument_of(&self, function: Function, value: &Surd) -> Option<Surd> {
        self.atoms
            .iter()
            .enumerate()
            .find_map(|(place, atom)| match atom {
                Atom::Call(own, argument)
                    if *own == function
                        && *value == letter_at(place)
                        && (self.is_real || function == Function::Log) =>
                {
                    Some(argument.clone())
                }
                _ => None,
            })
    }

    fn letter(&mut self, atom: Atom) -> Surd {
        letter_at(
            self.atoms
                .iter()
                .position(|known| *known == atom)
                .unwrap_or_else(|| {
                    self.atoms.push(atom);
                    self.atoms.len() - 1
                }),
        )
    }
}

fn letter_at(place: usize) -> Surd {
    Surd::letter(Symbol::new('t').sub(place as u32))
}
