//! The principal value of a curve on a complex ball.

use super::{Curve, Factor, Op, Range};
use crate::arith::{ComplexBall, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Function;

impl Curve {
    /// At the precision of `z`. A ball with an imaginary part gives a bounded one only if the
    /// curve is analytic on it.
    pub(crate) fn complex_value(&self, z: &ComplexBall, budget: &Budget) -> Result<ComplexBall> {
        let bits = z.bits();
        self.fold(budget, |op, values: &[ComplexBall]| {
            Ok(match *op {
                Op::Number(ref number) => ComplexBall::from_rational(number, bits),
                Op::ImaginaryUnit => ComplexBall::i().with_bits(bits),
                Op::Pi => RealBall::pi(bits, budget)?.into(),
                Op::Unknown => z.clone(),
                Op::Sum(ref terms) => terms
                    .iter()
                    .fold(ComplexBall::zero(), |sum, &term| sum + &values[term]),
                Op::Product(ref factors) => factors.iter().fold(
                    ComplexBall::one().with_bits(bits),
                    |product, &Factor { base, exponent }| {
                        let power = values[base].pow(exponent.unsigned_abs());
                        if exponent < 0 {
                            product / power
                        } else {
                            product * power
                        }
                    },
                ),
                Op::Power(base, exponent)
                    if values[base].is_zero() && values[exponent].re.is_positive() =>
                {
                    values[base].clone()
                }
                Op::Power(base, _) | Op::Root(_, base)
                    if meets_cut(Function::Log, &values[base]) =>
                {
                    ComplexBall::UNBOUNDED
                }
                Op::Power(base, exponent) => {
                    (values[base].log(budget)? * &values[exponent]).exp(budget)?
                }
                Op::Root(index, inner) if index % 2 == 1 && values[inner].is_real() => {
                    values[inner].re.root(index).into()
                }
                Op::Root(index, inner) => values[inner].root(index),
                Op::Call(function, inner) if meets_cut(function, &values[inner]) => {
                    ComplexBall::UNBOUNDED
                }
                Op::Call(function, inner) => function.of_complex(&values[inner], budget)?,
                Op::Sign(inner) if values[inner].is_real() => {
                    (&values[inner].re / values[inner].re.abs()).into()
                }
                Op::Sign(_) => ComplexBall::UNBOUNDED,
            })
        })
    }

    /// Whether it is proved to take no value twice within `reach` of a ball: along the real line
    /// if the ball is real, and else in the plane. Its slope must stay in a box that excludes 0.
    pub(crate) fn is_one_to_one(
        &self,
        ball: &ComplexBall,
        reach: Scaled,
        budget: &Budget,
    ) -> Result<bool> {
        let slope = self.derivative(budget)?;
        if ball.is_real() {
            let x = Range::from(&ball.re.widened(reach));
            let is_whole = self
                .image(&x, ball.bits(), budget)?
                .is_some_and(|image| image.is_whole());
            return Ok(is_whole
                && slope
                    .image(&x, ball.bits(), budget)?
                    .is_some_and(|slope| !slope.range.contains_zero()));
        }
        let z = ball.widened(reach);
        Ok(self.complex_value(&z, budget)?.is_bounded()
            && !slope.complex_value(&z, budget)?.contains_zero())
    }

    /// The value of a constant, with a radius of about 2^-bits times its modulus unless it may be
    /// 0.
    pub(crate) fn constant(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        let mut ball = ComplexBall::UNBOUNDED;
        for working in self.precisions(bits + 16) {
            ball = self.enclose(working, budget)?;
            if ball.is_zero() || ball.accuracy() >= i64::from(bits) {
                break;
            }
        }
        ball.is_bounded()
            .then_some(ball)
            .ok_or_else(|| Error::undefined("this has no finite value"))
    }

    /// The value of a constant, computed at this precision.
    pub(crate) fn enclose(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        self.complex_value(&ComplexBall::zero().with_bits(bits), budget)
    }
}

/// Whether a ball that is not exactly real may hold a point where the function is not analytic.
fn meets_cut(function: Function, z: &ComplexBall) -> bool {
    let passes_one = |x: &RealBall| !(x.abs() - 1).is_negative();
    !z.is_real()
        && match function {
            Function::Abs => true,
            Function::Log | Function::Log10 => z.im.contains_zero() && !z.re.is_positive(),
            Function::Acosh => z.im.contains_zero() && !(&z.re - 1).is_positive(),
            Function::Asin | Function::Acos | Function::Atanh => {
                z.im.contains_zero() && passes_one(&z.re)
            }
            Function::Atan | Function::Asinh => z.re.contains_zero() && passes_one(&z.im),
            _ => false,
        }
}
