//! Plain constants that lie in a narrow ball. They are guesses, for exact arithmetic to prove.

use super::build::Builder;
use super::{Curve, Factor, Op};
use crate::arith::{ComplexBall, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;

impl Curve {
    /// Constants whose parts are each r, rπ, ±√r, log r or eʳ for a short fraction r.
    pub(crate) fn guesses(ball: &ComplexBall, budget: &Budget) -> Result<Vec<Self>> {
        let real_parts = real_guesses(&ball.re, budget)?;
        if ball.im.contains_zero() {
            return Ok(real_parts);
        }
        let mut all = Vec::new();
        for im in real_guesses(&ball.im, budget)? {
            let im = im.times(&Self {
                ops: vec![Op::ImaginaryUnit],
            });
            all.extend(real_parts.iter().map(|re| match re.as_rational() {
                Some(zero) if zero.is_zero() => im.clone(),
                _ => re.joined(&im, |a, b| Op::Sum(vec![a, b])),
            }));
        }
        Ok(all)
    }

    /// As [`Curve::guesses`]. If there are none, the real constants at which an argument ax + b of
    /// this curve is that plain: sin(2x + 3) reaches 1 at π/4 − 3/2.
    pub(crate) fn guesses_at_root(&self, ball: &ComplexBall, budget: &Budget) -> Result<Vec<Self>> {
        let mut all = Self::guesses(ball, budget)?;
        if !all.is_empty() || !ball.is_real() {
            return Ok(all);
        }
        for line in self.linear_arguments(budget)? {
            let argument = line
                .map(|c| RealBall::from_rational(c, ball.bits()))
                .evaluate(&ball.re);
            let scale = line.coefficient(1).reciprocal();
            for guess in real_guesses(&argument, budget)? {
                let mut builder = Builder::extending(&guess);
                let factor = builder.number(scale.clone());
                let scaled = builder.product(&[(factor, 1), (guess.ops.len() - 1, 1)]);
                let offset = builder.number(-line.coefficient(0) * &scale);
                // 1 − π/6 reads better than −π/6 + 1.
                let root = if argument.is_negative() == scale.is_negative() {
                    builder.sum(&[scaled, offset])
                } else {
                    builder.sum(&[offset, scaled])
                };
                all.push(builder.curve(root));
            }
        }
        Ok(all)
    }

    fn times(&self, other: &Self) -> Self {
        self.joined(other, |a, b| {
            Op::Product([a, b].map(|base| Factor { base, exponent: 1 }).to_vec())
        })
    }

    fn joined(&self, other: &Self, join: impl Fn(usize, usize) -> Op) -> Self {
        let moved: Vec<_> = (self.ops.len()..).take(other.ops.len()).collect();
        let mut ops = self.ops.clone();
        ops.extend(other.ops.iter().map(|op| op.renumbered(&moved)));
        ops.push(join(self.ops.len() - 1, ops.len() - 1));
        Self { ops }
    }
}

fn real_guesses(x: &RealBall, budget: &Budget) -> Result<Vec<Curve>> {
    if x.contains_zero() {
        return Ok(vec![Curve::number(Rational::ZERO)]);
    }
    let x = x.with_bits(x.bits() + 16);
    let fraction = |ball: RealBall| ball.short_fraction(budget);
    if let Some(value) = fraction(x.clone())? {
        return Ok(vec![Curve::number(value)]);
    }
    let of = |op: Op| {
        move |value| Curve {
            ops: vec![Op::Number(value), op],
        }
    };
    let signed = |curve: Curve, is_negative| {
        if is_negative {
            Curve::number((-1).into()).times(&curve)
        } else {
            curve
        }
    };
    let of_size = [
        fraction(x.pow(2))?.map(of(Op::Root(2, 0))),
        fraction(x.abs().exp(budget)?)?.map(of(Op::Call(Function::Log, 0))),
        fraction(x.abs().log(budget)?)?.map(of(Op::Call(Function::Exp, 0))),
    ];
    let angle = fraction(&x / RealBall::pi(x.bits(), budget)?)?
        .map(|turns| Curve::number(turns).times(&Curve { ops: vec![Op::Pi] }));
    let others = of_size
        .into_iter()
        .flatten()
        .map(|curve| signed(curve, x.is_negative()));
    Ok(angle.into_iter().chain(others).collect())
}
