//! Correctly rounded decimals. A tie goes to the even digit.

use std::cmp::Ordering;
use std::f64::consts::{LOG2_10, LOG10_2};
use std::fmt::{self, Write};

use super::{ComplexBall, RealBall, Scaled};
use crate::arith::{Int, Rational, Ring};
use crate::budget::MACHINE_PRECISION;

/// `significand · 10^exponent`. It prints every digit of the significand, so a rounded value
/// keeps its trailing zeros; an exact one is made without them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    significand: Int,
    exponent: i64,
    is_exact: bool,
}

/// Both parts of a number, each correctly rounded. A part that is exactly zero is `0`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ComplexDecimal {
    pub(crate) re: String,
    pub(crate) im: String,
}

/// What a ball says about the rounding of its value.
pub(crate) enum Rounding {
    Decided(Decimal),
    /// The ball is narrow, but holds this point, which is midway between two decimals.
    NearTie(Decimal),
    TooWide,
}

impl Decimal {
    const ZERO: Self = Self {
        significand: Int::ZERO,
        exponent: 0,
        is_exact: true,
    };

    /// A precision that nearly always settles `digits` digits.
    pub(crate) fn bits_for(digits: usize) -> u32 {
        (digits as f64 * LOG2_10) as u32 + 24
    }

    pub(crate) fn to_rational(&self) -> Rational {
        Rational::from(self.significand.clone()) * Rational::power_of_ten(self.exponent)
    }

    /// From a significand that was rounded to `digits` digits, and may have carried into one more.
    fn new(mut significand: Int, mut exponent: i64, limit: &Int, is_exact: bool) -> Self {
        let ten = Int::from(10);
        if significand.abs() == *limit {
            (significand, exponent) = (significand.div_floor(&ten), exponent + 1);
        }
        Self {
            significand,
            exponent,
            is_exact,
        }
    }
}

impl Rational {
    pub(crate) fn power_of_ten(exponent: i64) -> Rational {
        let power = Rational::from(Int::from(10).pow(exponent.unsigned_abs() as u32));
        if exponent < 0 {
            power.reciprocal()
        } else {
            power
        }
    }

    /// Rounded to `digits` significant digits, with no trailing zeros if that is exact.
    pub(crate) fn to_decimal(&self, digits: usize) -> String {
        match self.as_integer().and_then(Int::to_i64) {
            Some(small) if small.unsigned_abs().checked_ilog10() < Some(digits.min(19) as u32) => {
                small.to_string()
            }
            _ => String::from(&self.rounded(digits)),
        }
    }

    pub(crate) fn rounded(&self, digits: usize) -> Decimal {
        if self.is_zero() {
            return Decimal::ZERO;
        }
        let (ten, digits) = (Int::from(10), digits.max(1));
        let limit = ten.pow(digits as u32);
        let log2_lower = self.numerator().bits() as f64 - self.denominator().bits() as f64 - 1.001;
        let mut exponent = (log2_lower * LOG10_2).floor() as i64 + 1 - digits as i64;
        let power = ten.pow(exponent.unsigned_abs() as u32);
        let (above, mut below) = match exponent {
            ..0 => (self.numerator().abs() * power, self.denominator().clone()),
            _ => (self.numerator().abs(), self.denominator() * power),
        };
        while above >= &below * &limit {
            (below, exponent) = (below * 10, exponent + 1);
        }
        let (floor, rest) = above.div_mod_floor(&below);
        let rounds_up = (&rest * 2)
            .cmp(&below)
            .then(floor.residue(2).cmp(&0))
            .is_gt();
        let rounded = floor + i64::from(rounds_up);
        Decimal::new(
            if self.is_negative() {
                -rounded
            } else {
                rounded
            },
            exponent,
            &limit,
            rest.is_zero(),
        )
    }
}

impl RealBall {
    /// The decimal to which every point rounds, if there is one.
    pub(crate) fn to_decimal(&self, digits: usize) -> Option<String> {
        match self.rounding(digits) {
            _ if self.is_zero() => Some("0".to_owned()),
            Rounding::Decided(decimal) => Some(String::from(&decimal)),
            _ => None,
        }
    }

    /// The midpoint, rounded. It proves nothing about the value: it is for tables of iterates.
    pub(crate) fn midpoint_decimal(&self, digits: usize) -> Decimal {
        match self
            .midpoint()
            .with_bits(self.bits() + Decimal::bits_for(digits) + 64)
            .rounding(digits)
        {
            Rounding::Decided(decimal) | Rounding::NearTie(decimal) => decimal,
            Rounding::TooWide => Decimal::ZERO,
        }
    }

    pub(crate) fn rounding(&self, digits: usize) -> Rounding {
        let digits = digits.max(1);
        if self.is_zero() {
            return Rounding::Decided(Decimal::ZERO);
        }
        if (self.accuracy() as f64) < ((digits - 1) as f64 * LOG2_10).max(2.0) {
            return Rounding::TooWide;
        }
        if let Some(decimal) = self.rounded_in_words(digits) {
            return Rounding::Decided(decimal);
        }
        let bits = self
            .bits()
            .max(Decimal::bits_for(digits))
            .max(MACHINE_PRECISION + 11);
        let limit = Int::from(10).pow(digits as u32);
        let exponent = (self.size().log2() * LOG10_2 - 1e-3).floor() as i64 + 1 - digits as i64;
        let mut outcome = Rounding::TooWide;
        // The first exponent may be one too small. Just below a power of ten the spacing of
        // decimals is ten times finer, so a ball across one must also round on the finer scale.
        for exponent in [exponent, exponent + 1] {
            let scaled = self.with_bits(bits).times_power_of_ten(-exponent);
            let Some(nearest) = scaled.nearest_integer() else {
                break;
            };
            let offset = &scaled - RealBall::from_int(&nearest, bits);
            let excess = scaled.abs() - RealBall::from_int(&limit, bits);
            if (&excess + RealBall::from_f64(0.5)).is_positive()
                && (&excess - 4).is_negative()
                && !offset.is_zero()
            {
                return Rounding::Decided(Decimal::new(
                    limit.clone() * self.sign().map_or(1, |sign| sign as i64),
                    exponent,
                    &limit,
                    false,
                ));
            }
            if excess.sign().is_some_and(Ordering::is_ge) {
                continue;
            }
            if !(scaled.abs() * 20 - RealBall::from_int(&(&limit * 2 - 1), bits)).is_positive() {
                break;
            }
            let half = Scaled::power_of_two(-1);
            if offset.abs_upper() < half || (offset.abs() - RealBall::from_f64(0.5)).is_negative() {
                outcome =
                    Rounding::Decided(Decimal::new(nearest, exponent, &limit, offset.is_zero()));
            } else if offset.radius() < half.shifted(-3) {
                let side = if offset.is_negative() { -5 } else { 5 };
                let tie = Decimal {
                    significand: nearest * 10 + side,
                    exponent: exponent - 1,
                    is_exact: true,
                };
                outcome = if offset.is_exact() {
                    Rounding::Decided(tie.to_rational().rounded(digits))
                } else {
                    Rounding::NearTie(tie)
                };
            }
            break;
        }
        outcome
    }

    /// The everyday case, from the top 64 bits of the midpoint. It leaves to the general case
    /// whatever is exact, or near a tie or a power of ten.
    fn rounded_in_words(&self, digits: usize) -> Option<Decimal> {
        let limit = 10_u64.checked_pow(u32::try_from(digits).ok()?)?;
        let point = u32::try_from(63 - self.size().exponent())
            .ok()
            .filter(|point| (1..100).contains(point))?;
        let top = self.to_big().in_units(-i64::from(point))?;
        let slack = (self.radius().shifted(point.into()).to_f64() as u64).checked_add(2)?;
        let places = digits as i64 - 1 - (self.size().log2() * LOG10_2).floor() as i64;
        let scale = 10_u64.checked_pow(u32::try_from(places).ok()?)?;
        let round = |end: u64| ((u128::from(end) * u128::from(scale)) >> (point - 1)).div_ceil(2);
        let rounded = round(top.checked_sub(slack)?);
        let is_inside = u128::from(limit / 10) < rounded && rounded < u128::from(limit);
        (is_inside && !self.is_exact() && rounded == round(top.checked_add(slack)?)).then(|| {
            Decimal {
                significand: if self.is_negative() {
                    -Int::from(rounded)
                } else {
                    rounded.into()
                },
                exponent: -places,
                is_exact: false,
            }
        })
    }

    fn times_power_of_ten(&self, exponent: i64) -> Self {
        let magnitude = exponent.unsigned_abs();
        let power = match u32::try_from(magnitude) {
            Ok(small @ ..=18) => Self::from_int(&10_i64.pow(small).into(), self.bits()),
            _ => {
                let ten = Self::from_int(&10.into(), self.bits() + magnitude.ilog2());
                let high = if magnitude >> 32 == 0 {
                    Self::one()
                } else {
                    ten.pow(1 << 16).pow(1 << 16).pow((magnitude >> 32) as u32)
                };
                high * ten.pow(magnitude as u32)
            }
        };
        if exponent < 0 {
            self / power
        } else {
            self * power
        }
    }
}

impl ComplexBall {
    /// The decimals to which every point rounds, if there are such.
    pub(crate) fn to_decimal(&self, digits: usize) -> Option<ComplexDecimal> {
        Some(ComplexDecimal {
            re: self.re.to_decimal(digits)?,
            im: self.im.to_decimal(digits)?,
        })
    }
}

/// Positional from 0.000001 up to where zeros would stand for unknown digits, and otherwise
/// as in `2.5e-30`.
impl From<&Decimal> for String {
    fn from(decimal: &Decimal) -> Self {
        /// Room for the digits of a word, with a sign, a point and leading zeros.
        const USUAL_LENGTH: usize = 32;
        let mut text = Self::with_capacity(USUAL_LENGTH);
        // Writing to a string cannot fail.
        let _ = write!(text, "{}", decimal.significand);
        let start = usize::from(decimal.significand.is_negative());
        let all = text.len() - start;
        let whole = all as i64 + decimal.exponent;
        let digits = match decimal.is_exact {
            true => text[start..].trim_end_matches('0').len().max(1),
            false => all,
        };
        let whole_digits = usize::try_from(whole)
            .ok()
            .filter(|whole| (1..=all).contains(whole));
        text.truncate(start + digits.max(whole_digits.unwrap_or(0)));
        match whole_digits {
            Some(whole) if whole < digits => text.insert(start + whole, '.'),
            Some(_) => {}
            None if (-5..=0).contains(&whole) => {
                text.insert_str(start, &"0.00000"[..(2 - whole) as usize]);
            }
            None => {
                text.insert_str(start + 1, if digits > 1 { "." } else { "" });
                let _ = write!(text, "e{}", whole - 1);
            }
        }
        text
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&String::from(self))
    }
}
