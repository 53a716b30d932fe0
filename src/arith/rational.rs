//! A fraction in lowest terms with a positive denominator.
//!
//! `BigRational` compares and hashes by recursing along the continued fraction, which overflows
//! the stack on long numbers, so it appears only at the edge of the public API.

use std::cmp::Ordering;
use std::fmt;

use num_rational::BigRational;

use super::{Field, Int, Ring, forward_operators};
use crate::budget::Budget;
use crate::error::{Error, Result};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Rational {
    numerator: Int,
    denominator: Int,
}

impl Rational {
    pub(crate) const ZERO: Self = Self {
        numerator: Int::ZERO,
        denominator: Int::ONE,
    };
    pub(crate) const ONE: Self = Self {
        numerator: Int::ONE,
        denominator: Int::ONE,
    };

    /// The denominator must not be zero.
    pub(crate) fn new(numerator: impl Into<Int>, denominator: impl Into<Int>) -> Self {
        let (numerator, denominator) = (numerator.into(), denominator.into());
        debug_assert!(!denominator.is_zero());
        if let (Some(above), Some(below @ 1..)) = (numerator.to_i64(), denominator.to_i64()) {
            return Self::from_words(above, below);
        }
        let common = numerator.gcd(&denominator);
        let common = if denominator.is_negative() {
            -common
        } else {
            common
        };
        Self {
            numerator: numerator.div_floor(&common),
            denominator: denominator.div_floor(&common),
        }
    }

    /// Fails on a fraction that was built with a zero denominator.
    pub(crate) fn from_big(value: &BigRational) -> Result<Self> {
        let denominator = Int::from(value.denom().clone());
        if denominator.is_zero() {
            return Err(Error::division_by_zero());
        }
        Ok(Self::new(value.numer().clone(), denominator))
    }

    pub(crate) fn to_big(&self) -> BigRational {
        BigRational::new_raw(self.numerator.to_big(), self.denominator.to_big())
    }

    pub(crate) fn numerator(&self) -> &Int {
        &self.numerator
    }

    pub(crate) fn denominator(&self) -> &Int {
        &self.denominator
    }

    pub(crate) fn as_integer(&self) -> Option<&Int> {
        self.denominator.is_one().then_some(&self.numerator)
    }

    pub(crate) fn is_one(&self) -> bool {
        self.numerator.is_one() && self.denominator.is_one()
    }

    /// How the value compares with zero.
    pub(crate) fn sign(&self) -> Ordering {
        self.numerator.sign()
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    pub(crate) fn abs(&self) -> Self {
        Self {
            numerator: self.numerator.abs(),
            denominator: self.denominator.clone(),
        }
    }

    pub(crate) fn floor(&self) -> Int {
        self.numerator.div_floor(&self.denominator)
    }

    /// The length in bits of the longer of numerator and denominator.
    pub(crate) fn bits(&self) -> u64 {
        self.numerator.bits().max(self.denominator.bits())
    }

    /// The value must not be zero; [`Field::inverse`] is the checked form.
    pub(crate) fn reciprocal(&self) -> Self {
        debug_assert!(!self.is_zero());
        let numerator = if self.is_negative() {
            -&self.denominator
        } else {
            self.denominator.clone()
        };
        Self {
            numerator,
            denominator: self.numerator.abs(),
        }
    }

    /// The largest rational of which both are whole multiples.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        Self {
            numerator: self.numerator.gcd(&other.numerator),
            denominator: self.denominator.lcm(&other.denominator),
        }
    }

    /// The real root, if it is rational.
    pub(crate) fn exact_root(&self, index: u32) -> Option<Self> {
        Some(Self {
            numerator: self.numerator.exact_root(index)?,
            denominator: self.denominator.exact_root(index)?,
        })
    }

    /// The numerator and the denominator, if the products of such numbers and their sums fit a word.
    #[inline]
    fn short_parts(&self) -> Option<(i64, i64)> {
        let short = |part: &Int| part.to_i64().filter(|part| part.unsigned_abs() < 1 << 31);
        short(&self.numerator).zip(short(&self.denominator))
    }

    /// The denominator must be positive.
    #[inline]
    fn from_words(numerator: i64, denominator: i64) -> Self {
        let (mut common, mut rest) = (denominator.unsigned_abs(), numerator.unsigned_abs());
        while rest > 0 && common > 1 {
            (common, rest) = (rest, common % rest);
        }
        let reduced = |part: i64| {
            if common == 1 {
                part
            } else {
                part / common as i64
            }
        };
        Self {
            numerator: reduced(numerator).into(),
            denominator: reduced(denominator).into(),
        }
    }

    fn combine(&self, other: &Self, operation: impl Fn(&Int, &Int) -> Int) -> Self {
        if self.denominator == other.denominator {
            let numerator = operation(&self.numerator, &other.numerator);
            return if self.denominator.is_one() {
                numerator.into()
            } else {
                Self::new(numerator, self.denominator.clone())
            };
        }
        let numerator = operation(
            &(&self.numerator * &other.denominator),
            &(&other.numerator * &self.denominator),
        );
        Self::new(numerator, &self.denominator * &other.denominator)
    }
}

impl Ring for Rational {
    fn from_int(value: Int) -> Self {
        value.into()
    }

    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    fn plus(&self, other: &Self) -> Self {
        if let Some(((a, b), (c, d))) = self.short_parts().zip(other.short_parts()) {
            return Self::from_words(a * d + c * b, b * d);
        }
        self.combine(other, Int::plus)
    }

    fn minus(&self, other: &Self) -> Self {
        if let Some(((a, b), (c, d))) = self.short_parts().zip(other.short_parts()) {
            return Self::from_words(a * d - c * b, b * d);
        }
        self.combine(other, Int::minus)
    }

    fn times(&self, other: &Self) -> Self {
        if let Some(((a, b), (c, d))) = self.short_parts().zip(other.short_parts()) {
            return Self::from_words(a * c, b * d);
        }
        if self.denominator.is_one() && other.denominator.is_one() {
            return (&self.numerator * &other.numerator).into();
        }
        let (first, second) = (
            self.numerator.gcd(&other.denominator),
            other.numerator.gcd(&self.denominator),
        );
        Self {
            numerator: self.numerator.div_floor(&first) * other.numerator.div_floor(&second),
            denominator: self.denominator.div_floor(&second) * other.denominator.div_floor(&first),
        }
    }

    fn negated(&self) -> Self {
        Self {
            numerator: -&self.numerator,
            denominator: self.denominator.clone(),
        }
    }

    fn pow(&self, exponent: u32) -> Self {
        Self {
            numerator: self.numerator.pow(exponent),
            denominator: self.denominator.pow(exponent),
        }
    }
}

impl Field for Rational {
    fn inverse(&self, _budget: &Budget) -> Result<Self> {
        if self.is_zero() {
            Err(Error::division_by_zero())
        } else {
            Ok(self.reciprocal())
        }
    }
}

forward_operators!(Rational);

impl<T: Into<Int>> From<T> for Rational {
    fn from(value: T) -> Self {
        Self {
            numerator: value.into(),
            denominator: Int::ONE,
        }
    }
}

impl Ord for Rational {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denominator == other.denominator {
            return self.numerator.cmp(&other.numerator);
        }
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_integer() {
            Some(integer) => integer.fmt(formatter),
            None => write!(formatter, "{}/{}", self.numerator, self.denominator),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

#[cfg(test)]
mod tests {
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    #[test]
    fn orders_neighbours_with_a_long_continued_fraction() {
        let (mut a, mut b) = (Int::ONE, Int::ONE);
        for _ in 0..60_000 {
            (a, b) = (b.clone(), a + b);
        }
        let (low, high) = (
            Rational::new(b.clone(), a.clone()),
            Rational::new(&a + &b, b),
        );
        assert!(low < high);
    }

    proptest::proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]
        #[test]
        fn short_fractions_compute_as_long_ones_do(
            parts in proptest::array::uniform4(-(1_i64 << 32)..1 << 32),
            shifts in proptest::array::uniform4(0..33_u32),
        ) {
            let [a, b, c, d] = std::array::from_fn(|k| parts[k] >> shifts[k]);
            proptest::prop_assume!(b != 0 && d != 0);
            let (x, y) = (Rational::new(a, b), Rational::new(c, d));
            let (p, q) = (BigRational::new(a.into(), b.into()), BigRational::new(c.into(), d.into()));
            for (own, theirs) in [(&x + &y, &p + &q), (&x - &y, &p - &q), (&x * &y, &p * &q)] {
                proptest::prop_assert_eq!(own.to_big().into_raw(), theirs.into_raw());
            }
        }
    }

    #[test]
    fn stays_in_lowest_terms() {
        assert_eq!(Rational::new(6, -4), Rational::new(-3, 2));
        assert_eq!(
            Rational::new(1, 6) + Rational::new(1, 3),
            Rational::new(1, 2)
        );
        assert_eq!(Rational::new(2, 3) * Rational::ZERO, Rational::ZERO);
        assert_eq!(
            Rational::new(-8, 27).exact_root(3),
            Some(Rational::new(-2, 3))
        );
        assert_eq!(Rational::from(-4).exact_root(2), None);
    }
}
