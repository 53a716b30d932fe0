//! Guessing the rational that a ball stands for.

use super::RealBall;
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;

/// A fraction is tried only if the ball is this many bits sharper than the fraction is long.
const SPARE_BITS: i64 = 16;

impl RealBall {
    /// The first convergent of the midpoint's continued fraction that the ball holds, if it is short.
    pub(crate) fn short_fraction(&self, budget: &Budget) -> Result<Option<Rational>> {
        let length = self.accuracy().min(self.bits().into()) - SPARE_BITS;
        let is_in_reach = self.is_bounded() && self.size().exponent().abs() < length;
        let Some(midpoint) = is_in_reach.then(|| self.midpoint_rational()).flatten() else {
            return Ok(None);
        };
        let (mut above, mut below) = (midpoint.numerator().clone(), midpoint.denominator().clone());
        let (mut numerators, mut denominators) = ([Int::ZERO, Int::ONE], [Int::ONE, Int::ZERO]);
        while !below.is_zero() {
            budget.check()?;
            let (quotient, rest) = above.div_mod_floor(&below);
            let next = |[older, old]: [Int; 2]| {
                let new = &quotient * &old + older;
                [old, new]
            };
            let (p, q) = (next(numerators), next(denominators));
            if (p[1].bits() + q[1].bits()) as i64 > length {
                break;
            }
            // The midpoint lies at rest/(q·denominator) from the convergent.
            let distance = RealBall::from_int(&rest, 64)
                / RealBall::from_int(&q[1], 64)
                / RealBall::from_int(midpoint.denominator(), 64);
            if distance.abs_lower() <= self.radius() {
                return Ok(Some(Rational::new(p[1].clone(), q[1].clone())));
            }
            (above, below, numerators, denominators) = (below, rest, p, q);
        }
        Ok(None)
    }
}
