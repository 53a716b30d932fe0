//! Roots of unity: those that need only square roots of rationals, and named ones.

use super::coprime::integer_power;
use super::generator::Nested;
use super::monomial::Product;
use super::{Generator, Side, Surd};
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Symbol;

impl Surd {
    /// i√3/2, the imaginary part of ω.
    pub(crate) fn half_i_root_three() -> Self {
        let half = Rational::new(1, 2);
        let mut product = Product::new(half.clone());
        for base in [-1, 3] {
            let (base, is_prime) = (base.into(), true);
            product.push(&Generator::Integer { base, is_prime }, half.clone());
        }
        product.to_surd()
    }

    /// exp(2πi·power/order), if that is a 24th root of unity. No other has unnested radicals.
    pub(crate) fn flat_unity(power: i64, order: u32) -> Option<Self> {
        let twenty_fourths = Rational::new(power, order) * 24;
        let k = twenty_fourths.as_integer()?.residue(24);
        // 1/24 = 2/3 + 3/8 − 1, so the root is ω²ᵏ times an eighth root to the power 3k.
        let third = match 2 * k % 3 {
            0 => Self::one(),
            1 => Self::half_i_root_three() - Self::fraction(1, 2),
            _ => -Self::half_i_root_three() - Self::fraction(1, 2),
        };
        let eighths = 3 * k % 8;
        let quarter = Self::i().pow(eighths as u32 / 2);
        let eighth = if eighths % 2 == 1 {
            quarter * (Self::i() + 1) * integer_power(&Int::from(2), &Rational::new(-1, 2))
        } else {
            quarter
        };
        Some(third * eighth)
    }

    /// exp(2πi·power/order) as a power of ⁿ√i, for a value that stands behind another writing.
    pub(crate) fn unwritten_unity(power: u32, order: u32) -> Self {
        Self::i().bare_root(Side::Elsewhere, order).pow(4 * power)
    }

    /// With each power of a root of i, at any depth, written as `unity` writes exp(2πi·turns).
    pub(crate) fn with_roots_of_i(
        &self,
        budget: &Budget,
        mut unity: impl FnMut(&Rational) -> Result<Self>,
    ) -> Result<Self> {
        self.rewritten(budget, |factor, inner| match &factor.generator {
            Generator::Radicand(nested) if nested.value == Self::i() => {
                unity(&(&factor.exponent * Rational::new(1, 4)))
            }
            _ => factor.over(inner, budget),
        })
    }

    /// exp(2πi/order) as the letter `name`, whose powers are reduced but not multiplied out.
    /// `value` must be that number in radicals, and is printed once as its definition.
    pub(crate) fn named_unity(name: Symbol, order: u32, value: Self) -> Self {
        Self::generator_power(
            &Generator::Unity {
                order,
                name,
                value: Nested::new(value, false),
            },
            Rational::ONE,
        )
    }
}
