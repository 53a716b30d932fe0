//! A real ball of any precision: the midpoint `mantissa · 2^exponent` and a short radius.
//!
//! The mantissa is cut to `bits` after every operation, and what is cut goes into the radius.
//! It is a dashu integer, which keeps two words inline and takes square roots quickly.

use dashu_int::ops::{BitTest, DivRem, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, Sign, Word};

use super::Scaled;
use super::machine::MachineBall;
use crate::arith::Int;

/// Sizes stay between 2 to the power of minus and plus this, so that no exponent overflows.
pub(super) const MAX_EXPONENT: i64 = 1 << 40;

#[derive(Clone, Debug)]
pub(super) struct BigBall {
    pub(super) mantissa: IBig,
    pub(super) exponent: i64,
    /// The absolute value of the midpoint, to within two parts in 2⁵³.
    pub(super) size: Scaled,
    pub(super) radius: Scaled,
    pub(super) bits: u32,
}

/// The length of the absolute value in bits.
pub(super) fn length(value: &IBig) -> i64 {
    let words = value.as_sign_words().1;
    words.last().map_or(0, |top| {
        (words.len() as i64 - 1) * i64::from(Word::BITS) + top.bit_len() as i64
    })
}

/// The size of a shift. One to the right that is too long for a `usize` leaves nothing either way.
fn distance(shift: i64) -> usize {
    usize::try_from(shift.unsigned_abs()).unwrap_or(usize::MAX)
}

fn size_of(mantissa: &IBig, exponent: i64) -> Scaled {
    let words = mantissa.as_sign_words().1;
    let skipped = words.len().saturating_sub(64 / Word::BITS as usize + 1);
    let base = Word::MAX as f64 + 1.0;
    let top = words[skipped..]
        .iter()
        .rev()
        .fold(0.0, |high, &word| high * base + word as f64);
    Scaled::new(top, exponent + skipped as i64 * i64::from(Word::BITS))
}

impl BigBall {
    /// Cuts the mantissa to `bits` and rounds the radius up.
    pub(super) fn new(
        mut mantissa: IBig,
        mut exponent: i64,
        mut radius: Scaled,
        bits: u32,
    ) -> Self {
        let excess = length(&mantissa) - i64::from(bits);
        if excess > 0 {
            exponent += excess;
            if mantissa.trailing_zeros() < Some(excess as usize) {
                radius = radius + Scaled::power_of_two(exponent);
            }
            mantissa >>= excess as usize;
        }
        let mut size = size_of(&mantissa, exponent);
        if size.exponent() < -MAX_EXPONENT {
            radius = radius + size;
            (mantissa, exponent, size) = (IBig::ZERO, 0, Scaled::ZERO);
        }
        if !radius.is_zero() {
            radius = radius.rounded_up().max(Scaled::power_of_two(-MAX_EXPONENT));
        }
        Self {
            mantissa,
            exponent,
            size,
            radius,
            bits,
        }
    }

    pub(super) fn from_int(value: &Int, bits: u32) -> Self {
        Self::new(value.to_dashu(), 0, Scaled::ZERO, bits)
    }

    pub(super) fn from_machine(ball: MachineBall, bits: u32) -> Self {
        let size = Scaled::from(ball.midpoint);
        let mantissa = (size.fraction().copysign(ball.midpoint) * (1_u64 << 52) as f64) as i64;
        let zeros = mantissa.trailing_zeros() % 64;
        Self {
            mantissa: IBig::from(mantissa >> zeros),
            exponent: if mantissa == 0 {
                0
            } else {
                size.exponent() - 52 + i64::from(zeros)
            },
            size,
            radius: ball.radius.into(),
            bits,
        }
    }

    pub(super) fn to_machine(&self) -> MachineBall {
        let short = self.with_bits(f64::MANTISSA_DIGITS);
        let (size, radius) = (short.size.to_f64(), short.radius.to_f64());
        let underflows =
            size == 0.0 && !short.size.is_zero() || radius == 0.0 && !short.radius.is_zero();
        let lost = if underflows {
            2.0 * f64::MIN_POSITIVE
        } else {
            0.0
        };
        MachineBall::new(if self.is_negative() { -size } else { size }, radius + lost)
    }

    pub(super) fn with_bits(&self, bits: u32) -> Self {
        Self::new(self.mantissa.clone(), self.exponent, self.radius, bits)
    }

    pub(super) fn is_in_range(&self) -> bool {
        self.size.exponent().max(self.radius.exponent()) <= MAX_EXPONENT
    }

    /// Whether the midpoint is negative.
    pub(super) fn is_negative(&self) -> bool {
        self.mantissa.sign() == Sign::Negative
    }

    /// The midpoint rounded down. The caller bounds its size.
    pub(super) fn floor(&self) -> Int {
        let shift = distance(self.exponent);
        let floor = if self.exponent < 0 {
            &self.mantissa >> shift.min(length(&self.mantissa) as usize)
        } else {
            &self.mantissa << shift
        };
        floor.into()
    }

    /// The absolute value of the midpoint in units of 2^exponent, rounded down, if that fits.
    pub(super) fn in_units(&self, exponent: i64) -> Option<u64> {
        let (magnitude, shift) = ((&self.mantissa).unsigned_abs(), self.exponent - exponent);
        let distance = distance(shift);
        u64::try_from(if shift < 0 {
            magnitude >> distance
        } else {
            magnitude << distance
        })
        .ok()
    }

    /// The least k ≥ 0 for which 2ᵏ times the midpoint is an integer.
    pub(super) fn fraction_bits(&self) -> i64 {
        self.mantissa
            .trailing_zeros()
            .map_or(0, |zeros| (-self.exponent - zeros as i64).max(0))
    }

    pub(super) fn shifted(&self, shift: i64) -> Self {
        Self::new(
            self.mantissa.clone(),
            self.exponent + shift,
            self.radius.shifted(shift),
            self.bits,
        )
    }

    pub(super) fn negated(&self) -> Self {
        Self {
            mantissa: -&self.mantissa,
            ..*self
        }
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        self.combined(other, Sign::Positive)
    }

    pub(super) fn minus(&self, other: &Self) -> Self {
        self.combined(other, Sign::Negative)
    }

    /// A term far below the last bit of the other goes into the radius, so no shift is long.
    fn combined(&self, other: &Self, sign: Sign) -> Self {
        let (bits, radius) = (self.bits.max(other.bits), self.radius + other.radius);
        let gap = self.size.exponent() - other.size.exponent();
        if other.size.is_zero() || gap > i64::from(bits) + 2 {
            return Self::new(
                self.mantissa.clone(),
                self.exponent,
                radius + other.size,
                bits,
            );
        }
        if self.size.is_zero() || -gap > i64::from(bits) + 2 {
            return Self::new(
                other.mantissa.clone() * sign,
                other.exponent,
                radius + self.size,
                bits,
            );
        }
        let shift = self.exponent.abs_diff(other.exponent) as usize;
        let sum = match (self.exponent >= other.exponent, sign) {
            (true, Sign::Positive) => (&self.mantissa << shift) + &other.mantissa,
            (true, Sign::Negative) => (&self.mantissa << shift) - &other.mantissa,
            (false, Sign::Positive) => &self.mantissa + (&other.mantissa << shift),
            (false, Sign::Negative) => &self.mantissa - (&other.mantissa << shift),
        };
        Self::new(sum, self.exponent.min(other.exponent), radius, bits)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let product = self.uncut_product(other);
        Self::new(
            product.mantissa,
            product.exponent,
            product.radius,
            product.bits,
        )
    }

    /// ab + cd or ab − cd, cut once.
    pub(super) fn sum_of_products([a, b]: [&Self; 2], sign: Sign, [c, d]: [&Self; 2]) -> Self {
        a.uncut_product(b).combined(&c.uncut_product(d), sign)
    }

    /// Not a ball until [`BigBall::new`] has rounded its radius up, which covers the errors here and
    /// those of one sum.
    #[inline]
    fn uncut_product(&self, other: &Self) -> Self {
        Self {
            mantissa: &self.mantissa * &other.mantissa,
            exponent: self.exponent + other.exponent,
            size: self.size * other.size,
            radius: self.size * other.radius + self.radius * (other.size + other.radius),
            bits: self.bits.max(other.bits),
        }
    }

    /// The radius is infinite if the divisor may be zero.
    pub(super) fn divided_by(&self, other: &Self) -> Self {
        let bits = self.bits.max(other.bits);
        let clearance = other.size.rounded_down().saturating_sub(other.radius);
        if clearance.is_zero() {
            return Self::new(IBig::ZERO, 0, Scaled::INFINITY, bits);
        }
        let shift = (i64::from(bits) + 1 + length(&other.mantissa) - length(&self.mantissa)).max(0);
        let (quotient, remainder) = (&self.mantissa << shift as usize).div_rem(&other.mantissa);
        let exponent = self.exponent - shift - other.exponent;
        let spread = (self.radius + self.size / other.size * other.radius) / clearance;
        Self::new(
            quotient,
            exponent,
            spread + last_place(!remainder.is_zero(), exponent),
            bits,
        )
    }

    /// For a positive ball: |√a − √a₀| ≤ r/√a₀.
    pub(super) fn sqrt(&self) -> Self {
        let shift = (2 * i64::from(self.bits) - length(&self.mantissa)).max(0);
        let shift = shift + (self.exponent - shift).rem_euclid(2);
        let (root, remainder) = (&self.mantissa << shift as usize).unsigned_abs().sqrt_rem();
        let (root, exponent) = (IBig::from(root), (self.exponent - shift) / 2);
        let spread = self.radius / size_of(&root, exponent);
        Self::new(
            root,
            exponent,
            spread + last_place(!remainder.is_zero(), exponent),
            self.bits,
        )
    }
}

fn last_place(is_inexact: bool, exponent: i64) -> Scaled {
    if is_inexact {
        Scaled::power_of_two(exponent)
    } else {
        Scaled::ZERO
    }
}
