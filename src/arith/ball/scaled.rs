//! An `f64` with an exponent of its own, for radii and sizes that would overflow a plain one.
//!
//! The value is never negative. Each operation is off by at most one part in 2⁵³.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul};

use super::ROUND_UP;

/// `fraction · 2^exponent`, with the fraction in [1, 2) unless the value is zero or infinite.
/// The exponent comes first so that the derived order is the order of values.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Scaled {
    exponent: i64,
    fraction: f64,
}

/// The exponent of zero, negated, and of infinity. Sums of a few of these fit an `i64`.
const EXTREME: i64 = 1 << 60;

/// 2^exponent, for an exponent in the normal range of `f64`.
#[inline]
pub(super) fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent.clamp(-1022, 1023) + 1023) as u64) << 52)
}

impl Scaled {
    pub(crate) const ZERO: Self = Self {
        exponent: -EXTREME,
        fraction: 0.0,
    };
    pub(crate) const ONE: Self = Self::power_of_two(0);
    pub(crate) const INFINITY: Self = Self {
        exponent: EXTREME,
        fraction: f64::INFINITY,
    };

    pub(crate) const fn power_of_two(exponent: i64) -> Self {
        Self {
            exponent,
            fraction: 1.0,
        }
    }

    /// |value| · 2^exponent, exactly. What is not a number counts as infinite.
    #[inline]
    pub(crate) fn new(value: f64, exponent: i64) -> Self {
        let bits = value.abs().to_bits();
        match (bits >> 52) as i64 {
            0 if bits == 0 => Self::ZERO,
            0 => Self::subnormal(bits, exponent),
            0x7ff => Self::INFINITY,
            biased => Self {
                exponent: exponent + biased - 1023,
                fraction: f64::from_bits(bits & ((1 << 52) - 1) | 1023 << 52),
            },
        }
    }

    /// Apart from [`Scaled::new`], which can then be inlined.
    #[cold]
    #[inline(never)]
    fn subnormal(bits: u64, exponent: i64) -> Self {
        Self::new(bits as f64, exponent - 1074)
    }

    /// About 2^log2.
    pub(crate) fn from_log2(log2: f64) -> Self {
        match log2 {
            f64::NEG_INFINITY => Self::ZERO,
            _ => Self::new((log2 - log2.floor()).exp2(), log2.floor() as i64),
        }
    }

    pub(crate) fn is_zero(self) -> bool {
        self.fraction == 0.0
    }

    pub(crate) fn is_finite(self) -> bool {
        self.fraction.is_finite()
    }

    /// The floor of the binary logarithm.
    pub(crate) fn exponent(self) -> i64 {
        self.exponent
    }

    pub(super) fn fraction(self) -> f64 {
        self.fraction
    }

    /// Times 2^shift.
    pub(crate) fn shifted(self, shift: i64) -> Self {
        Self::new(self.fraction, self.exponent + shift)
    }

    /// Larger by enough to cover the rounding of a dozen operations.
    #[inline]
    pub(crate) fn rounded_up(self) -> Self {
        Self::new(self.fraction * ROUND_UP, self.exponent)
    }

    /// Smaller by enough to cover the rounding of a dozen operations.
    pub(crate) fn rounded_down(self) -> Self {
        Self::new(self.fraction * (2.0 - ROUND_UP), self.exponent)
    }

    /// The difference, or zero if that would be negative.
    pub(crate) fn saturating_sub(self, other: Self) -> Self {
        if self > other {
            Self::new(self.fraction - other.aligned_to(self), self.exponent)
        } else {
            Self::ZERO
        }
    }

    pub(crate) fn max(self, other: Self) -> Self {
        if self < other { other } else { self }
    }

    pub(crate) fn min(self, other: Self) -> Self {
        if self > other { other } else { self }
    }

    /// √(self² + other²).
    pub(crate) fn hypot(self, other: Self) -> Self {
        let (large, small) = (self.max(other), self.min(other));
        let small = small.aligned_to(large);
        Self::new(
            (large.fraction * large.fraction + small * small).sqrt(),
            large.exponent,
        )
    }

    pub(crate) fn log2(self) -> f64 {
        self.exponent as f64 + self.fraction.log2()
    }

    /// Exact in the normal range of `f64`, infinite above it and zero below it.
    pub(crate) fn to_f64(self) -> f64 {
        match self.exponent {
            ..-1022 => 0.0,
            1024.. => f64::INFINITY,
            exponent => self.fraction * power_of_two(exponent),
        }
    }

    pub(crate) fn total_cmp(&self, other: &Self) -> Ordering {
        self.partial_cmp(other).unwrap_or(Ordering::Equal)
    }

    /// The fraction on the scale of a value that is no smaller. What lies 200 bits below cannot
    /// change a rounded result, so the shift stops there.
    #[inline]
    fn aligned_to(self, larger: Self) -> f64 {
        self.fraction * power_of_two((self.exponent - larger.exponent).max(-200))
    }
}

impl From<f64> for Scaled {
    #[inline]
    fn from(value: f64) -> Self {
        Self::new(value, 0)
    }
}

impl Add for Scaled {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.exponent < other.exponent {
            (other, self)
        } else {
            (self, other)
        };
        Self::new(large.fraction + small.aligned_to(large), large.exponent)
    }
}

impl Mul for Scaled {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(
            self.fraction * other.fraction,
            self.exponent + other.exponent,
        )
    }
}

impl Div for Scaled {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self::new(
            self.fraction / other.fraction,
            self.exponent - other.exponent,
        )
    }
}
