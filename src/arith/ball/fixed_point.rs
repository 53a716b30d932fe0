//! The value of an integer polynomial at a point, to within a given error, in fixed point.
//!
//! With t = z + z̄ and s = z·z̄, the real recurrence bₖ = aₖ + t·bₖ₊₁ − s·bₖ₊₂ gives f(z) = b₀ − z̄·b₁
//! (Goertzel's algorithm). An error in step k is exactly a change of aₖ, so it moves the value by |z|ᵏ times
//! as much, whatever cancels. Each step therefore has its unit, and no ball is needed until the end.

use dashu_int::IBig;

use super::big::{self, BigBall};
use super::{ComplexBall, RealBall, Scaled};
use crate::arith::{Int, Ring};
use crate::budget::{Budget, MAX_PRECISION};
use crate::error::Result;

/// The bound on log₂|z| has this many bits after the point.
const LOG_BITS: u32 = 10;
/// The clock is read after steps of so many bits in all.
const BITS_PER_POLL: u64 = 1 << 16;
/// A value has at least this precision, so that it is never confined to the range of an `f64`.
const LEAST_BITS: i64 = 64;

/// With at most one term in so many powers, squaring in balls is faster than a step for each power.
const SPARSENESS: usize = 128;

/// `mantissa · 2^exponent`.
struct Dyadic {
    mantissa: IBig,
    exponent: i64,
}

impl Dyadic {
    const ZERO: Self = Self {
        mantissa: IBig::ZERO,
        exponent: 0,
    };

    fn midpoint_of(ball: &RealBall) -> Self {
        let ball = ball.to_big();
        let zeros = ball.mantissa.trailing_zeros().unwrap_or(0);
        Self {
            mantissa: &ball.mantissa >> zeros,
            exponent: ball.exponent + zeros as i64,
        }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self {
            mantissa: &self.mantissa * &other.mantissa,
            exponent: self.exponent + other.exponent,
        }
    }

    /// In units of 2^`unit`, rounded down.
    #[inline]
    fn in_units(self, unit: i64) -> IBig {
        let length = big::length(&self.mantissa) as u64;
        match self.exponent - unit {
            _ if length == 0 => IBig::ZERO,
            shift @ 0.. => self.mantissa << shift as usize,
            shift => self.mantissa >> shift.unsigned_abs().min(length) as usize,
        }
    }

    fn to_ball(mantissa: IBig, exponent: i64, radius: Scaled, bits: i64) -> RealBall {
        let bits = bits.clamp(LEAST_BITS, 4 * i64::from(MAX_PRECISION)) as u32;
        RealBall::from_big(BigBall::new(mantissa, exponent, radius, bits))
    }
}

impl ComplexBall {
    /// A point near the midpoint whose parts are multiples of the power of two at or below `spacing`.
    /// It has the precision that this needs.
    pub(crate) fn on_grid(&self, spacing: Scaled) -> Self {
        let bits = self.size().exponent() - spacing.exponent() + 2;
        self.map(|part| {
            let exact = Dyadic::midpoint_of(part);
            let unit = spacing.exponent().max(exact.exponent);
            Dyadic::to_ball(exact.in_units(unit), unit, Scaled::ZERO, bits).midpoint()
        })
    }

    /// A ball around Σ aₖzᵏ at the midpoint z, with a radius of about `error`. It is exactly real at a
    /// real point. The work grows with the length of z, so put it [on a grid](Self::on_grid).
    pub(crate) fn polynomial_value(
        &self,
        coefficients: &[Int],
        error: Scaled,
        budget: &Budget,
    ) -> Result<Self> {
        let parts = [&self.re, &self.im].map(Dyadic::midpoint_of);
        let present = parts.iter().filter(|part| !part.mantissa.is_zero());
        let Some(grid) = present.map(|part| part.exponent).min() else {
            let constant = coefficients.first().unwrap_or(&Int::ZERO);
            return Ok(Self::from_int(
                constant,
                constant.bits().max(LEAST_BITS as u64) as u32,
            ));
        };
        let terms = || coefficients.iter().filter(|c| !c.is_zero()).count();
        if coefficients.len() >= SPARSENESS && terms() * SPARSENESS <= coefficients.len() {
            return self.sparse_value(coefficients, error, budget);
        }
        let [x, y] = parts.map(|part| part.in_units(grid));
        let is_real = y.is_zero();
        // At a real point the recurrence is Horner's, with t = z and s = 0.
        let trace = Dyadic {
            mantissa: x.clone(),
            exponent: grid + i64::from(!is_real),
        };
        let norm = (!is_real).then(|| Dyadic {
            mantissa: &x * &x + &y * &y,
            exponent: 2 * grid,
        });
        let log_modulus = (self.log2_upper() * f64::from(1 << LOG_BITS)).ceil() as i64 + 1;
        // A step rounds three terms, each by less than 2^`lowest` in the value.
        let roundings = 3 * coefficients.len() as u64;
        let lowest = error.exponent() - i64::from(roundings.max(1).ilog2()) - 1;
        let (mut last, mut before) = (Dyadic::ZERO, Dyadic::ZERO);
        let (mut is_exact, mut unpolled) = (true, 0);
        for (done, (k, coefficient)) in coefficients.iter().enumerate().rev().enumerate() {
            // No finer unit is needed than the one in which the step is exact.
            let exact_unit = done as i64 * grid.min(0);
            let unit = exact_unit.max(lowest + ((-(k as i64) * log_modulus) >> LOG_BITS));
            is_exact &= unit == exact_unit;
            let mut mantissa = last.times(&trace).in_units(unit);
            if let Some(norm) = &norm {
                mantissa -= before.times(norm).in_units(unit);
            }
            if !coefficient.is_zero() {
                mantissa += Dyadic {
                    mantissa: coefficient.to_dashu(),
                    exponent: 0,
                }
                .in_units(unit);
            }
            unpolled += big::length(&mantissa) as u64;
            if unpolled > BITS_PER_POLL {
                budget.check()?;
                unpolled = 0;
            }
            before = std::mem::replace(
                &mut last,
                Dyadic {
                    mantissa,
                    exponent: unit,
                },
            );
        }
        let radius = match is_exact {
            true => Scaled::ZERO,
            false => Scaled::new(roundings as f64, lowest),
        };
        let ball = |mantissa: IBig, unit: i64| {
            let bits = big::length(&mantissa) + unit - lowest;
            Dyadic::to_ball(mantissa, unit, radius, bits)
        };
        if is_real {
            return Ok(ball(last.mantissa, last.exponent).into());
        }
        let [re, im] = [x, y].map(|mantissa| {
            before.times(&Dyadic {
                mantissa,
                exponent: grid,
            })
        });
        let unit = last.exponent.min(re.exponent);
        Ok(Self::new(
            ball(last.in_units(unit) - re.in_units(unit), unit),
            ball(im.mantissa, im.exponent),
        ))
    }

    /// As [`Self::polynomial_value`], by Horner's rule over the terms that are present.
    fn sparse_value(&self, coefficients: &[Int], error: Scaled, budget: &Budget) -> Result<Self> {
        let terms = (0u32..).zip(coefficients).filter(|(_, c)| !c.is_zero());
        let terms: Vec<(u32, &Int)> = terms.collect();
        let size = |&(power, c): &(u32, &Int)| {
            c.bits() as i64 + (f64::from(power) * self.log2_upper()) as i64
        };
        // A rectangle loses up to half a bit in each product, and a power multiplies its error.
        let lost = terms.len() as i64 + 3 * i64::from(coefficients.len().ilog2());
        let bits = terms.iter().map(size).max().unwrap_or(0) - error.exponent() + lost;
        let bits = bits.clamp(LEAST_BITS, 4 * i64::from(MAX_PRECISION)) as u32;
        let z = self.midpoint().with_bits(bits.max(self.bits()));
        let (mut value, mut above) = (Self::zero(), terms.last().map_or(0, |&(power, _)| power));
        for &(power, coefficient) in terms.iter().rev() {
            budget.check()?;
            value = value * z.pow(above - power) + Self::from_int(coefficient, bits);
            above = power;
        }
        Ok(value * z.pow(above))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    #[test]
    fn a_sparse_polynomial_has_its_value_too() {
        let mut coefficients = vec![Int::ZERO; 501];
        (coefficients[2], coefficients[77], coefficients[500]) =
            (Int::from(-5), Int::from(9), Int::ONE);
        for (x, y) in [(1.25, 0.0), (-0.75, 0.875), (0.125, 0.25)] {
            let z = ComplexBall::from_f64(x, y).with_bits(4000);
            let exact = z.pow(500) + z.pow(77) * 9 - z.pow(2) * 5;
            let error = Scaled::power_of_two(-90);
            let value = z
                .with_bits(64)
                .polynomial_value(&coefficients, error, &Budget::unlimited())
                .unwrap();
            assert!(value.overlaps(&exact) && value.radius() <= error);
            assert_eq!(value.is_real(), y == 0.0);
        }
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

        #[test]
        fn the_ball_holds_the_exact_value_and_is_as_narrow_as_asked(
            terms in prop::collection::vec((-99_i64..100, 0_u64..150), 1..14),
            (x, y) in (any::<i32>(), prop_oneof![Just(0), any::<i32>()]),
            (scale, error) in (-90_i64..20, -300_i64..300),
        ) {
            let coefficients: Vec<Int> = terms.iter().map(|&(c, shift)| &Int::from(c) << shift).collect();
            let z = ComplexBall::from_f64(x.into(), y.into()).with_bits(4000).shifted(scale);
            let exact = coefficients.iter().rev().fold(ComplexBall::zero(), |value, c| value * &z + ComplexBall::from_int(c, 4000));
            let error = Scaled::power_of_two(error);
            let value = z.polynomial_value(&coefficients, error, &Budget::unlimited()).unwrap();
            prop_assert!(exact.radius().is_zero() && value.overlaps(&exact));
            prop_assert!(value.radius() <= error.shifted(2));
            prop_assert!(y != 0 || value.is_real());
        }
    }
}
