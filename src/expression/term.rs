//! A sum times signs and rational powers of absolute values.

use std::collections::BTreeMap;

use super::sign::{BaseId, Sign};
use crate::arith::{Int, Rational, Ring};
use crate::radical::Surd;

/// `sum`·`sign`·Π |base|^exponent. Roots and powers act on each part, with no branch to choose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Term {
    /// Multiplied out. Once the term is factored, this is a number.
    pub(super) sum: Surd,
    pub(super) sign: Sign,
    /// No exponent is zero.
    pub(super) exponents: BTreeMap<BaseId, Rational>,
}

impl From<Surd> for Term {
    fn from(sum: Surd) -> Self {
        Self {
            sum,
            sign: Sign::default(),
            exponents: BTreeMap::new(),
        }
    }
}

impl Term {
    pub(super) fn one() -> Self {
        Surd::one().into()
    }

    pub(super) fn exponent(&self, base: BaseId) -> Rational {
        self.exponents.get(&base).cloned().unwrap_or(Rational::ZERO)
    }

    /// Multiplies by |base|^exponent.
    pub(super) fn push_size(&mut self, base: BaseId, exponent: &Rational) {
        match self.exponent(base) + exponent {
            total if total.is_zero() => self.exponents.remove(&base),
            total => self.exponents.insert(base, total),
        };
    }

    pub(super) fn push_sign(&mut self, sign: &Sign) {
        self.sign = std::mem::take(&mut self.sign) * sign;
    }

    /// Multiplies by a whole power of the base itself.
    pub(super) fn push_power(&mut self, base: BaseId, exponent: &Int) {
        self.push_size(base, &exponent.clone().into());
        self.push_sign(&Sign::of(base).power(is_odd(exponent)));
    }

    /// Multiplies by a whole power of `other` without its sum.
    pub(super) fn push_factors(&mut self, other: &Self, times: &Int) {
        for (&base, exponent) in &other.exponents {
            self.push_size(base, &(exponent * Rational::from(times.clone())));
        }
        self.push_sign(&other.sign.power(is_odd(times)));
    }

    /// Divides out the least denominator that has no radicals, and gives it.
    pub(super) fn clear_denominator(&mut self) -> Self {
        let mut below = Self::one();
        for (&base, exponent) in self.exponents.iter().filter(|(_, e)| e.is_negative()) {
            below.push_power(base, &-exponent.floor());
        }
        self.push_factors(&below, &Int::ONE);
        below
    }
}

pub(super) fn is_odd(number: &Int) -> bool {
    number.residue(2) == 1
}
