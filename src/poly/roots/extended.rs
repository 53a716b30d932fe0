//! A complex number in `f64`s with an extended exponent, for guesses of any size.

use std::ops::{Add, Mul, Neg, Sub};

use num_complex::Complex64;

use crate::arith::{ComplexBall, RealBall, Scaled};

/// The exponent moves by this many bits at a time, so that most operands share it.
const STEP_BITS: i64 = 256;
const STEP: f64 = power_of_two(STEP_BITS);
/// A mantissa lies between this and its reciprocal. So the product of two is one step from that
/// range at most, and a term two steps below another is lost in its rounding.
const LARGEST: f64 = power_of_two(200);

const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// `mantissa · STEP^steps`.
#[derive(Clone, Copy)]
pub(super) struct Extended {
    mantissa: Complex64,
    steps: i64,
}

impl Extended {
    /// Its exponent lies below every other.
    pub(super) const ZERO: Self = Self {
        mantissa: Complex64::ZERO,
        steps: -(1 << 48),
    };
    pub(super) const ONE: Self = Self {
        mantissa: Complex64::ONE,
        steps: 0,
    };

    #[inline]
    fn new(mantissa: Complex64, steps: i64) -> Self {
        let size = mantissa.l1_norm();
        if size < LARGEST && size > 1.0 / LARGEST {
            Self { mantissa, steps }
        } else {
            Self::rescaled(mantissa, steps)
        }
    }

    #[cold]
    fn rescaled(mantissa: Complex64, steps: i64) -> Self {
        match mantissa.l1_norm() {
            0.0 => Self::ZERO,
            _ if !mantissa.is_finite() => Self { mantissa, steps: 0 },
            1.0.. => Self::new(mantissa * (1.0 / STEP), steps + 1),
            _ => Self::new(mantissa * STEP, steps - 1),
        }
    }

    /// About the midpoint.
    pub(super) fn of(z: &ComplexBall) -> Self {
        let steps = (z.re.size().max(z.im.size()).exponent() + STEP_BITS / 2).div_euclid(STEP_BITS);
        let part = |part: &RealBall| match steps {
            0 => part.midpoint_f64(),
            _ => (part.size().shifted(-steps * STEP_BITS).to_f64()).copysign(part.midpoint_f64()),
        };
        Self::new(Complex64::new(part(&z.re), part(&z.im)), steps)
    }

    /// A point of this precision, which must exceed the machine's.
    pub(super) fn to_ball(self, bits: u32) -> ComplexBall {
        let mantissa = ComplexBall::from_f64(self.mantissa.re, self.mantissa.im);
        mantissa
            .with_bits(bits)
            .shifted(self.steps * STEP_BITS)
            .midpoint()
    }

    /// |re| + |im|, which is infinite after a division by zero.
    #[inline]
    pub(super) fn size(self) -> Scaled {
        Scaled::new(self.mantissa.l1_norm(), self.steps * STEP_BITS)
    }

    /// |re| + |im|, for sums of many.
    #[inline]
    pub(super) fn l1_norm(self) -> Self {
        Self {
            mantissa: self.mantissa.l1_norm().into(),
            ..self
        }
    }

    #[inline]
    pub(super) fn reciprocal(self) -> Self {
        Self {
            mantissa: self.mantissa.conj() * self.mantissa.norm_sqr().recip(),
            steps: -self.steps,
        }
    }
}

impl Add for Extended {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        if self.steps == other.steps {
            return Self::new(self.mantissa + other.mantissa, self.steps);
        }
        let (high, low) = if self.steps > other.steps {
            (self, other)
        } else {
            (other, self)
        };
        match high.steps - low.steps {
            1 => Self::new(high.mantissa + low.mantissa * (1.0 / STEP), high.steps),
            _ => high,
        }
    }
}

impl Neg for Extended {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self {
            mantissa: -self.mantissa,
            ..self
        }
    }
}

impl Sub for Extended {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Extended {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.steps + other.steps)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_agrees_with_balls_at_every_size() {
        let exponents = [
            -90_000, -1100, -257, -200, -128, -30, 0, 127, 199, 230, 460, 5000,
        ];
        let ball = |re, exponent| {
            ComplexBall::from_f64(re, -0.75)
                .with_bits(80)
                .shifted(exponent)
        };
        for (a, b) in exponents
            .iter()
            .flat_map(|&a| exponents.map(|b| (ball(1.25, a), ball(-3.0, b))))
        {
            let (x, y) = (Extended::of(&a), Extended::of(&b));
            let results = [
                (x + y, &a + &b),
                (x - y, &a - &b),
                (x * y.reciprocal(), &a / &b),
            ];
            for (found, expected) in results {
                assert!((found.to_ball(80) - &expected).size() < expected.size().shifted(-48));
            }
            assert!((x - x).size().is_zero() && (x * Extended::ZERO + y).size() == y.size());
        }
    }
}
