//! An integer that is a machine word until it overflows.
//!
//! `Big` never holds a value that fits `i64`, so the derived equality and hash are right. It is
//! shared, which keeps an integer two words long and its clone cheap. The arithmetic is dashu's;
//! num-bigint's integers are those that users give and get.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Shl, Shr};
use std::sync::Arc;

use dashu_int::ops::{BitTest, DivRem, Gcd, SquareRoot, UnsignedAbs};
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
    Big(Arc<IBig>),
}

use Storage::{Big, Small};

/// The length of the absolute value in bits.
pub(super) fn length(value: &IBig) -> u64 {
    let words = value.as_sign_words().1;
    words.last().map_or(0, |top| {
        (words.len() as u64 - 1) * u64::from(Word::BITS) + top.bit_len() as u64
    })
}

impl Int {
    pub(crate) const ZERO: Self = Self(Small(0));
    pub(crate) const ONE: Self = Self(Small(1));

    pub(crate) fn to_big(&self) -> BigInt {
        match &self.0 {
            Small(value) => BigInt::from(*value),
            Big(value) => {
                let halves = value.as_sign_words().1.iter().flat_map(|&word| {
                    (0..Word::BITS / 32).map(move |half| (word >> (32 * half)) as u32)
                });
                let sign = match value.sign() {
                    Sign::Positive => num_bigint::Sign::Plus,
                    Sign::Negative => num_bigint::Sign::Minus,
                };
                BigInt::from_slice(sign, &halves.collect::<SmallVec<[u32; 32]>>())
            }
        }
    }

    #[inline]
    pub(super) fn to_long(&self) -> Cow<'_, IBig> {
        match &self.0 {
            Small(value) => Cow::Owned(IBig::from(*value)),
            Big(value) => Cow::Borrowed(&**value),
        }
    }

    pub(crate) fn to_i128(&self) -> Option<i128> {
        i128::try_from(&*self.to_long()).ok()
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
            Big(value) => IBig::to_f64(value).value(),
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
            Big(value) if value.sign() == Sign::Negative => Ordering::Less,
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
            Big(value) => length(value),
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
                let divisor = &*divisor.to_long();
                let (mut quotient, mut remainder) = (&*self.to_long()).div_rem(divisor);
                if !remainder.is_zero() && remainder.sign() != divisor.sign() {
                    quotient -= IBig::ONE;
                    remainder += divisor;
                }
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
        let divisor = &*divisor.to_long();
        let mut remainder = &*self.to_long() % divisor;
        if !remainder.is_zero() && remainder.sign() != divisor.sign() {
            remainder += divisor;
        }
        remainder.into()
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
            Big(value) => (value.as_sign_words().1.iter().rev()).fold(0, |high, &word| {
                ((u128::from(high) << Word::BITS | u128::from(word)) % u128::from(modulus)) as u64
            }),
        };
        if self.is_negative() && magnitude != 0 {
            modulus - magnitude
        } else {
            magnitude
        }
    }

    /// Never negative.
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
            (Big(a), Big(b)) => IBig::from((&**a).gcd(&**b)).into(),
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
            Big(value) if index == 2 => IBig::from((&**value).unsigned_abs().sqrt()).into(),
            // num-bigint's iteration starts from a floating-point guess, so a high index is no slower.
            Big(_) => BigInt::from(self.to_big().magnitude().nth_root(index)).into(),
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
                Int::from(&*a.to_long() $operator &*b.to_long())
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
            _ => Int::from(&*self.to_long() << bits as usize),
        }
    }
}

/// Rounds down.
impl Shr<u64> for &Int {
    type Output = Int;

    fn shr(self, bits: u64) -> Int {
        match &self.0 {
            Small(value) => Int::from(value >> bits.min(63)),
            Big(value) => Int::from(&**value >> bits.min(length(value)) as usize),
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

impl From<IBig> for Int {
    #[inline]
    fn from(value: IBig) -> Self {
        Self(i64::try_from(&value).map_or_else(|_| Big(Arc::new(value)), Small))
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Self {
        if let Some(small) = value.to_i64() {
            return Self(Small(small));
        }
        let bytes = value.iter_u64_digits().flat_map(u64::to_le_bytes);
        let magnitude = UBig::from_le_bytes(&bytes.collect::<SmallVec<[u8; 128]>>());
        IBig::from_parts(Sign::from(value.is_negative()), magnitude).into()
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
