//! A ball around the value of a surd.

use rustc_hash::FxHashMap;

use super::generator::Nested;
use super::monomial::Factor;
use super::{Generator, Surd};
use crate::arith::{ComplexBall, Int, Rational, RealBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::{Error, Result};

impl Surd {
    /// Fails on a surd with letters.
    pub(crate) fn enclose(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        Enclosures {
            bits,
            budget,
            known: FxHashMap::default(),
        }
        .of_surd(self)
    }
}

struct Enclosures<'a> {
    bits: u32,
    budget: &'a Budget,
    known: FxHashMap<&'a Factor, ComplexBall>,
}

impl<'a> Enclosures<'a> {
    fn of_surd(&mut self, surd: &'a Surd) -> Result<ComplexBall> {
        let mut sum = ComplexBall::zero();
        for term in &surd.terms {
            let mut product = ComplexBall::from_rational(&term.coefficient, self.bits);
            for factor in term.monomial.factors() {
                product *= self.of_factor(factor)?;
            }
            sum += product;
        }
        Ok(sum)
    }

    fn of_nested(&mut self, nested: &'a Nested) -> Result<ComplexBall> {
        let is_rough = self.bits == MACHINE_PRECISION;
        if let Some(ball) = nested.ball.get().filter(|_| is_rough) {
            return Ok(ComplexBall::clone(ball));
        }
        let ball = self.of_surd(&nested.value)?;
        let ball = if nested.is_real { ball.re.into() } else { ball };
        if is_rough {
            nested.ball.get_or_init(|| ball.clone().into());
        }
        Ok(ball)
    }

    fn of_factor(&mut self, factor: &'a Factor) -> Result<ComplexBall> {
        if factor.generator.is_minus_one() {
            return Ok(ComplexBall::i());
        }
        if let Some(ball) = self.known.get(factor) {
            return Ok(ball.clone());
        }
        self.budget.spend(
            1 + u64::from(self.bits / 512)
                .pow(2)
                .min(u64::from(self.bits / 8)),
        )?;
        let inside = factor.generator.inner().or(factor.generator.argument());
        let inside = inside.map(|nested| self.of_nested(nested)).transpose()?;
        let (exponent, bits) = (&factor.exponent, self.bits);
        let ball = match (&factor.generator, inside) {
            (Generator::Integer { base, .. }, _) => {
                power(&RealBall::from_int(base, bits).into(), exponent)?
            }
            (Generator::Transcendental(number), argument) => {
                number.enclose(argument, exponent, bits, self.budget)?
            }
            (Generator::Unity { order, .. }, _) => {
                power(&ComplexBall::root_of_unity(1, *order, bits), exponent)?
            }
            (_, Some(inside)) => power(&inside, exponent)?,
            (_, None) => return Err(Error::unsupported("a letter has no numerical value")),
        };
        self.known.insert(factor, ball.clone());
        Ok(ball)
    }
}

pub(super) fn power(base: &ComplexBall, exponent: &Rational) -> Result<ComplexBall> {
    let root = base.root(machine_size(exponent.denominator())?);
    let power = root.pow(machine_size(exponent.numerator())?);
    Ok(if exponent.is_negative() {
        ComplexBall::one() / power
    } else {
        power
    })
}

/// The absolute value of an index or exponent.
pub(super) fn machine_size(value: &Int) -> Result<u32> {
    let size = value
        .abs()
        .to_i64()
        .and_then(|value| u32::try_from(value).ok());
    size.ok_or_else(|| Error::limit("the index of a radical is too large"))
}
