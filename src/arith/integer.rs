//! An integer that is a machine word until it overflows.
//!
//! `Big` never holds a value that fits `i64`, so the derived equality and hash are right. It is
//! shared, which keeps an integer two words long and its clone cheap.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Shl, Shr};
use std::sync::Arc;

use dashu_int::ops::Gcd;
use dashu_int::{IBig, Sign, UBig, Word};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use smallvec::SmallVec;

use super::{Ring, forward_operators};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Int(Storage);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Storage {
    Small(i64),
    Big(Arc<BigInt>),
}

use Storage::{Big, Small};

impl Int {
    pub(crate) const ZERO: Self = Self(Small(0));
    pub(crate) const ONE: Self = Self(Small(1));

    pub(crate) fn to_big(&self) -> BigInt {
        self.as_big().into_owned()
    }

    #[inline]
    pub(super) fn as_big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(value) => Cow::Owned(BigInt::from(*value)),
            Big(value) => Cow::Borrowed(&**value),
        }
    }

    /// A copy for dashu, which has the gcds, the mantissas of balls and the longest products.
    pub(super) fn to_dashu(&self) -> IBig {
        match &self.0 {
            Small(value) => IBig::from(*value),
            Big(value) => {
                let words = value.iter_u64_digits().flat_map(|digit| {
                    (0..u64::BITS / Word::BITS).map(move |k| (digit >> (k * Word::BITS)) as Word)
                });
                let magnitude = UBig::from_words(&words.collect::<SmallVec<[Word; 32]>>());
                IBig::from_parts(Sign::from(value.is_negative()), magnitude)
            }
        }
    }

    pub(crate) fn to_i128(&self) -> Option<i128> {
        self.as_big().to_i128()
    }

    #[inline]
    pub(crate) fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    /// The nearest `f64`, which is infinite for a value out of range.
    pub(crate) fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(value) => *value as f64,
            Big(value) => value.to_f64().unwrap_or(f64::NAN),
        }
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    /// How the value compares with zero.
    #[inline]
    pub(crate) fn sign(&self) -> Ordering {
        match &self.0 {
            Small(value) => value.cmp(&0),
            Big(value) if value.is_negative() => Ordering::Less,
            Big(_) => Ordering::Greater,
        }
    }

    #[inline]
    pub(crate) fn is_negative(&self) -> bool {
        self.sign().is_lt()
    }

    #[inline]
    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() {
            -self
        } else {
            self.clone()
        }
    }

    /// The length of the absolute value in bits; 0 for zero.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match &self.0 {
            Small(value) => u64::from(64 - value.unsigned_abs().leading_zeros()),
            Big(value) => value.bits(),
        }
    }

    /// The quotient rounded down and the remainder, which has the sign of the nonzero divisor.
    pub(crate) fn div_mod_floor(&self, divisor: &Self) -> (Self, Self) {
        match (&self.0, &divisor.0) {
            (Small(a), Small(b)) if *a != i64::MIN => {
                let (quotient, remainder) = a.div_mod_floor(b);
                (quotient.into(), remainder.into())
            }
            _ => {
                let (quotient, remainder) = self.as_big().div_mod_floor(&divisor.as_big());
                (quotient.into(), remainder.into())
            }
        }
    }

    /// The quotient by a nonzero divisor, rounded down.
    #[inline]
    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        match (&self.0, &divisor.0) {
            (_, Small(1)) => self.clone(),
            (Small(a), Small(b @ 2..)) => Self(Small(a.div_euclid(*b))),
            _ => self.div_mod_floor(divisor).0,
        }
    }

    #[inline]
    pub(crate) fn mod_floor(&self, divisor: &Self) -> Self {
        match (&self.0, &divisor.0) {
            (Small(a), Small(b @ 1..)) => Self(Small(a.rem_euclid(*b))),
            _ => self.long_mod_floor(divisor),
        }
    }

    fn long_mod_floor(&self, divisor: &Self) -> Self {
        if !self.is_negative() && self < divisor {
            return self.clone();
        }
        self.as_big().mod_floor(&divisor.as_big()).into()
    }

    /// The quotient, if the division leaves no remainder.
    #[inline]
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        match divisor.0 {
            Small(0) => return None,
            Small(1) => return Some(self.clone()),
            _ => {}
        }
        let (quotient, remainder) = self.div_mod_floor(divisor);
        remainder.is_zero().then_some(quotient)
    }

    /// The residue in `0..modulus`.
    pub(crate) fn residue(&self, modulus: u64) -> u64 {
        let magnitude = match &self.0 {
            Small(value) => value.unsigned_abs() % modulus,
            Big(value) => value.iter_u64_digits().rev().fold(0, |high, digit| {
                ((u128::from(high) << 64 | u128::from(digit)) % u128::from(modulus)) as u64
            }),
        };
        if self.is_negative() && magnitude != 0 {
            modulus - magnitude
        } else {
            magnitude
        }
    }

    /// Never negative. num-bigint's own gcd is about ten times slower than dashu's, and far
    /// slower still when one operand is small, so every gcd goes through here.
    #[inline]
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        if self.is_one() || other.is_one() {
            Self::ONE
        } else {
            self.gcd_by_remainders(other)
        }
    }

    fn gcd_by_remainders(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Small(0), _) => other.abs(),
            (_, Small(0)) => self.abs(),
            (Small(a), Small(b)) => Integer::gcd(&a.unsigned_abs(), &b.unsigned_abs()).into(),
            (Small(a), _) => {
                Integer::gcd(&a.unsigned_abs(), &other.residue(a.unsigned_abs())).into()
            }
            (Big(_), Small(_)) => other.gcd(self),
            (Big(_), Big(_)) => IBig::from(self.to_dashu().gcd(other.to_dashu())).into(),
        }
    }

    pub(crate) fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() || self == other {
            self.abs()
        } else {
            (self.div_floor(&self.gcd(other)) * other).abs()
        }
    }

    /// The root of the absolute value, rounded down.
    pub(crate) fn floor_root(&self, index: u32) -> Self {
        match &self.0 {
            Small(value) => num_integer::Roots::nth_root(&value.unsigned_abs(), index).into(),
            Big(value) => BigInt::from(value.magnitude().nth_root(index)).into(),
        }
    }

    /// The real root, if it is an integer.
    pub(crate) fn exact_root(&self, index: u32) -> Option<Self> {
        let root = self.floor_root(index);
        let root = if self.is_negative() { -root } else { root };
        (root.pow(index) == *self).then_some(root)
    }
}

macro_rules! promoting {
    ($method:ident, $operator:tt) => {
        #[inline]
        fn $method(&self, other: &Self) -> Self {
            #[inline(never)]
            fn on_big(a: &Int, b: &Int) -> Int {
                Int::from(&*a.as_big() $operator &*b.as_big())
            }
            match (&self.0, &other.0) {
                (Small(a), Small(b)) => Self::from(i128::from(*a) $operator i128::from(*b)),
                _ => on_big(self, other),
            }
        }
    };
}

impl Ring for Int {
    fn from_int(value: Int) -> Self {
        value
    }

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    promoting!(plus, +);
    promoting!(minus, -);
    promoting!(times, *);

    #[inline]
    fn negated(&self) -> Self {
        match &self.0 {
            Small(value) => Self::from(-i128::from(*value)),
            Big(value) => Self::from(-&**value),
        }
    }
}

forward_operators!(Int);

impl Shl<u64> for &Int {
    type Output = Int;

    fn shl(self, bits: u64) -> Int {
        match self.0 {
            Small(value) if bits < 64 => Int::from(i128::from(value) << bits),
            _ => Int::from(&*self.as_big() << bits),
        }
    }
}

/// Rounds down.
impl Shr<u64> for &Int {
    type Output = Int;

    fn shr(self, bits: u64) -> Int {
        match &self.0 {
            Small(value) => Int::from(value >> bits.min(63)),
            Big(value) => Int::from(&**value >> bits),
        }
    }
}

macro_rules! from_primitive {
    ($($type:ty),*) => {$(
        impl From<$type> for Int {
            #[inline]
            fn from(value: $type) -> Self {
                Self(i64::try_from(value).map_or_else(|_| Big(Arc::new(value.into())), Small))
            }
        }
    )*};
}
from_primitive!(i32, i64, i128, u32, u64, u128, usize);

impl From<BigInt> for Int {
    #[inline]
    fn from(value: BigInt) -> Self {
        Self(value.to_i64().map_or_else(|| Big(Arc::new(value)), Small))
    }
}

impl From<IBig> for Int {
    fn from(value: IBig) -> Self {
        if let Ok(small) = i64::try_from(&value) {
            return Self(Small(small));
        }
        let (sign, words) = value.as_sign_words();
        let mut halves = SmallVec::<[u32; 64]>::with_capacity(2 * words.len());
        for &word in words {
            halves.extend((0..Word::BITS / 32).map(|half| (word >> (32 * half)) as u32));
        }
        let sign = match sign {
            Sign::Positive => num_bigint::Sign::Plus,
            Sign::Negative => num_bigint::Sign::Minus,
        };
        Self(Big(Arc::new(BigInt::from_slice(sign, &halves))))
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            (Big(_), Small(_)) => self.sign(),
            (Small(_), Big(_)) => other.sign().reverse(),
        }
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(value) => value.fmt(formatter),
            Big(value) => value.fmt(formatter),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_bigint_across_the_word_boundary() {
        let edges = [
            0,
            1,
            6,
            i128::from(i64::MAX),
            1 << 63,
            (1 << 63) + 2,
            3 << 100,
            (5 << 120) + 12_345,
        ];
        let values: Vec<BigInt> = edges
            .iter()
            .flat_map(|&v| [v.into(), (-v).into()])
            .collect();
        for a in &values {
            for b in &values {
                let (x, y) = (Int::from(a.clone()), Int::from(b.clone()));
                assert_eq!(&x + &y, Int::from(a + b));
                assert_eq!(&x - &y, Int::from(a - b));
                assert_eq!(&x * &y, Int::from(a * b));
                assert_eq!(x.gcd(&y), Int::from(Integer::gcd(a, b)));
                assert_eq!(x.cmp(&y), a.cmp(b));
                let (product, expected) = (&x * &y, a * b);
                assert_eq!(product.to_big(), expected);
                assert_eq!(product.to_string(), expected.to_string());
                assert_eq!(Some(product.to_f64()), expected.to_f64());
                assert_eq!(product.bits(), expected.bits());
                for shift in [1, 64, 130, 400] {
                    assert_eq!(&product >> shift, Int::from(&expected >> shift));
                }
                if !y.is_zero() {
                    assert_eq!(x.div_floor(&y), Int::from(a.div_floor(b)));
                    assert_eq!(x.mod_floor(&y), Int::from(a.mod_floor(b)));
                }
            }
        }
    }
}
