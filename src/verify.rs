//! The one verifier: it matches a value, such as a printed form, to its place.
//!
//! The places are distinct numbers, proved by other means. A value that a sound formula gave is one
//! of them, so balls decide which. As a check on the formula both balls must be sharp: a wide ball
//! meets anything, and proves nothing.

use smallvec::SmallVec;

use crate::arith::{ComplexBall, Ring, Scaled};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::{Error, Result};

/// A value is taken for a place only if they agree to this many bits: over 11 digits.
const AGREEMENT_BITS: i64 = 38;

/// The index of the one place that the value's ball meets. It is an internal error if there is none.
/// If both are 0, which has no relative accuracy, one must have the exact ball 0.
pub(crate) fn identify<Place>(
    places: &[Place],
    enclose: impl Fn(&Place, u32, &Budget) -> Result<ComplexBall>,
    mut value: impl FnMut(u32) -> Result<ComplexBall>,
    budget: &Budget,
) -> Result<usize> {
    let is_sharp = |ball: &ComplexBall| ball.accuracy() >= AGREEMENT_BITS;
    let is_narrow = |ball: &ComplexBall| ball.radius() <= Scaled::power_of_two(-AGREEMENT_BITS);
    budget.refine(|bits| {
        let value = value(bits)?;
        let is_value_sharp = is_sharp(&value);
        if !is_value_sharp && !is_narrow(&value) {
            return Ok(None);
        }
        // Sharpening a place may take a pass over its polynomial, so it waits for a doubt.
        let coarse = value.with_bits(MACHINE_PRECISION);
        let mut met = SmallVec::<[(usize, ComplexBall); 2]>::new();
        for (index, place) in places.iter().enumerate() {
            let ball = enclose(place, MACHINE_PRECISION, budget)?;
            if ball.overlaps(&coarse) {
                met.push((index, ball));
            }
        }
        if let [(index, ball)] = &met[..]
            && is_value_sharp
            && is_sharp(ball)
            && (bits <= MACHINE_PRECISION || is_sharp(&coarse))
        {
            return Ok(Some(*index));
        }
        for (index, _) in std::mem::take(&mut met) {
            let ball = enclose(&places[index], bits, budget)?;
            if ball.overlaps(&value) {
                met.push((index, ball));
            }
        }
        match &met[..] {
            [] => Err(Error::internal("a value is not the root that it should be")),
            [(index, ball)] => {
                let is_zero = ball.is_zero() || value.is_zero() && is_narrow(ball);
                Ok((is_zero || is_sharp(ball) && is_value_sharp).then_some(*index))
            }
            _ => Ok(None),
        }
    })
}

/// The real parts of many places, as intervals of floats. They rule out nearly all the places for a
/// value, each in far less time than a ball would.
pub(crate) struct Shadows(Vec<[f64; 2]>);

impl Shadows {
    pub(crate) fn of(balls: impl Iterator<Item = Result<ComplexBall>>) -> Result<Self> {
        let shadows = balls.map(|ball| Ok(Self::shadow(&ball?)));
        shadows.collect::<Result<_>>().map(Self)
    }

    /// The indices of the places that `value` may be, and perhaps of others.
    pub(crate) fn near(&self, value: &ComplexBall) -> Vec<usize> {
        let [low, high] = Self::shadow(value);
        let is_apart = |index: usize| self.0[index][0] > high || self.0[index][1] < low;
        (0..self.0.len())
            .filter(|&index| !is_apart(index))
            .collect()
    }

    /// Wider than the ball by more than any rounding, and the whole line after an overflow.
    fn shadow(ball: &ComplexBall) -> [f64; 2] {
        let centre = ball.re.midpoint_f64();
        let rounding = 8.0 * f64::EPSILON * centre.abs() + f64::MIN_POSITIVE;
        match 2.0 * ball.re.radius().to_f64() + rounding {
            reach if reach.is_finite() => [centre - reach, centre + reach],
            _ => [f64::NEG_INFINITY, f64::INFINITY],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Rational;
    use crate::error::ErrorKind;

    fn thirds(numerator: &i64, bits: u32, _: &Budget) -> Result<ComplexBall> {
        let value = Rational::new(*numerator, 3_000_000_000_000_i64);
        Ok(ComplexBall::from_rational(&value, bits))
    }

    #[test]
    fn a_value_near_a_place_is_refused() {
        let (places, budget) = ([1_000_000_000_000, 5, 0], Budget::unlimited());
        let index = |n| identify(&places, thirds, |bits| thirds(&n, bits, &budget), &budget);
        assert_eq!([index(5), index(0)], [Ok(1), Ok(2)]);
        let near = index(1_000_000_000_001).unwrap_err();
        assert_eq!(near.kind(), ErrorKind::Internal);
    }

    #[test]
    fn shadows_rule_out_only_what_is_apart() {
        let ball = |exponent: i64| ComplexBall::one().with_bits(64).shifted(exponent);
        let exponents = [-5000, -4000, 0, 1, 4000];
        let shadows = Shadows::of(exponents.into_iter().map(|e| Ok(ball(e)))).unwrap();
        assert_eq!(shadows.near(&ball(1)), [3, 4]);
        assert_eq!(shadows.near(&ball(-5000)), [0, 1, 4]);
        assert_eq!(shadows.near(&ball(4000)), [0, 1, 2, 3, 4]);
    }

    #[test]
    fn a_wide_ball_that_holds_the_place_proves_nothing() {
        let budget = Budget::unlimited();
        let blurred = |n: &i64, bits: u32, budget: &Budget| {
            Ok(thirds(n, bits, budget)?.widened(Scaled::power_of_two(200 - i64::from(bits))))
        };
        let wide_value = identify(&[5], thirds, |bits| blurred(&6, bits, &budget), &budget);
        let wide_place = identify(&[5], blurred, |bits| thirds(&6, bits, &budget), &budget);
        for outcome in [wide_value, wide_place] {
            assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Internal);
        }
    }
}
