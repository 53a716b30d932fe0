//! Principal values of the elementary functions of complex balls, through exp and log.
//! A ball across a cut gives one that covers both sides.

use super::{ComplexBall, RealBall, series};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;

impl ComplexBall {
    pub(crate) fn exp(&self, budget: &Budget) -> Result<Self> {
        let bits = self.bits();
        Ok(self
            .im
            .with_bits(bits)
            .cis(budget)?
            .scaled(&self.re.with_bits(bits).exp(budget)?))
    }

    /// The argument, in (−π, π].
    pub(crate) fn arg(&self, budget: &Budget) -> Result<RealBall> {
        let pi = || RealBall::pi(self.bits(), budget);
        match () {
            () if self.contains_zero() => Ok(RealBall::UNBOUNDED),
            () if !self.re.is_negative() || !self.im.contains_zero() => {
                series::argument(self, budget)
            }
            () if self.is_real() => pi(),
            () => Ok(RealBall::ZERO
                .with_bits(self.bits())
                .widened(pi()?.abs_upper())),
        }
    }

    pub(crate) fn log(&self, budget: &Budget) -> Result<Self> {
        Ok(Self::new(self.abs().log(budget)?, self.arg(budget)?))
    }

    pub(crate) fn sinh(&self, budget: &Budget) -> Result<Self> {
        let turn = self.im.cis(budget)?;
        Ok(Self::new(
            self.re.sinh(budget)? * turn.re,
            self.re.cosh(budget)? * turn.im,
        ))
    }

    pub(crate) fn cosh(&self, budget: &Budget) -> Result<Self> {
        let turn = self.im.cis(budget)?;
        Ok(Self::new(
            self.re.cosh(budget)? * turn.re,
            self.re.sinh(budget)? * turn.im,
        ))
    }

    /// log(z + √(z² + 1)).
    pub(crate) fn asinh(&self, budget: &Budget) -> Result<Self> {
        (self + (self * self + 1).root(2)).log(budget)
    }

    /// log(z + √(z − 1)·√(z + 1)).
    pub(crate) fn acosh(&self, budget: &Budget) -> Result<Self> {
        (self + (self - 1).root(2) * (self + 1).root(2)).log(budget)
    }

    /// (log(1 + z) − log(1 − z))/2.
    pub(crate) fn atanh(&self, budget: &Budget) -> Result<Self> {
        Ok(((self + 1).log(budget)? - (Self::one() - self).log(budget)?).shifted(-1))
    }
}
