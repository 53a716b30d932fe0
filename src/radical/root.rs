//! Roots and rational powers, on the principal branch.
//!
//! A radicand is never a negative real number, on which conventions differ: the root of −1 is
//! taken out. Whole powers in its rational content are taken out too.

use std::cmp::Ordering;

use super::coprime::integer_power;
use super::enclose::machine_size;
use super::generator::Nested;
use super::monomial::Term;
use super::transcendental::Transcendental;
use super::{Generator, Surd};
use crate::arith::{Field, Int, Rational, Ring, factor_bounded};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::form::Function;
use crate::sorting::Arrange;

/// Where a radicand lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Zero,
    Positive,
    Negative,
    /// Off the real axis, or with letters.
    Elsewhere,
}

impl From<Ordering> for Side {
    fn from(sign: Ordering) -> Self {
        match sign {
            Ordering::Less => Self::Negative,
            Ordering::Equal => Self::Zero,
            Ordering::Greater => Self::Positive,
        }
    }
}

impl Surd {
    pub(crate) fn side(&self, budget: &Budget) -> Result<Side> {
        Ok(if self.is_real(budget)? {
            self.sign(budget)?.into()
        } else {
            Side::Elsewhere
        })
    }

    /// The principal root, denested where a bounded search finds how.
    pub(crate) fn root(&self, index: u32, budget: &Budget) -> Result<Self> {
        self.root_on(self.side(budget)?, index, budget)
    }

    pub(crate) fn sqrt(&self, budget: &Budget) -> Result<Self> {
        self.root(2, budget)
    }

    /// The real root if the value is real and the index odd, and else the principal one.
    pub(crate) fn real_root(&self, index: u32, budget: &Budget) -> Result<Self> {
        match self.side(budget)? {
            Side::Negative if index % 2 == 1 => {
                Ok(-(-self).root_on(Side::Positive, index, budget)?)
            }
            side => self.root_on(side, index, budget),
        }
    }

    /// As [`Surd::root`], when the caller knows where the value lies.
    pub(crate) fn root_on(&self, side: Side, index: u32, budget: &Budget) -> Result<Self> {
        let indices = self
            .terms
            .iter()
            .map(|term| term.monomial.index() * i64::from(index));
        if self.terms.len() == 1 && indices.max() > Some(Int::from(MAX_DEGREE.pow(2))) || index == 0
        {
            return Err(Error::limit("the index of a radical is out of range"));
        }
        match side {
            _ if index == 1 => Ok(self.clone()),
            Side::Zero => Ok(Self::zero()),
            Side::Negative => Ok(
                (-self).root_on(Side::Positive, index, budget)? * Self::root_of_minus_one(index)
            ),
            _ => Ok(self
                .denested_root(side, index, budget)?
                .unwrap_or_else(|| self.plain_root(side, index))),
        }
    }

    /// The principal root with no search for a denesting, when the caller knows where the value lies.
    pub(crate) fn plain_root(&self, side: Side, index: u32) -> Self {
        if index == 1 || self.is_zero() {
            return self.clone();
        }
        let exponent = Rational::new(1, index);
        match (side, &self.terms[..]) {
            (Side::Zero, _) => return Self::zero(),
            (Side::Negative, _) => {
                return (-self).plain_root(Side::Positive, index) * Self::root_of_minus_one(index);
            }
            (_, [term]) if term.roots_factor_by_factor() => {
                return rational_power(&term.coefficient, &exponent)
                    * term.monomial_power(&exponent);
            }
            _ => {}
        }
        // Whole powers of π come out of one term.
        let pi = Generator::Transcendental(Transcendental::Pi);
        if let [term] = &self.terms[..]
            && let Some(power) = term.monomial.exponent_of(&pi)
            && (power * &exponent).as_integer().is_some()
        {
            let rest = self * Self::generator_power(&pi, -power);
            return rest.plain_root(side, index) * Self::generator_power(&pi, power * exponent);
        }
        let outside = self.rational_outside(index);
        self.scaled(&outside.pow(index).reciprocal())
            .bare_root(side, index)
            .scaled(&outside)
    }

    /// The rational that comes out of the radical: √(40 + 8√5) = 2√(10 + 2√5). A square root is
    /// left with whole coefficients. For a higher index that would lengthen them, so a denominator
    /// stays inside where it is shorter there, as in ∛((9 + √69)/18).
    fn rational_outside(&self, index: u32) -> Rational {
        let content = self.content();
        let whole = rational_power(&content, &Rational::new(1, index)).content();
        if index == 2 {
            return whole;
        }
        let digits = |value: &Int| {
            if value.is_one() {
                0.0
            } else {
                0.5 + value.bits() as f64 * std::f64::consts::LOG10_2
            }
        };
        let length = |outside: &Rational| {
            let inside = &content * outside.pow(index).reciprocal();
            let bar = |fraction: &Rational| {
                if fraction.denominator().is_one() {
                    0.0
                } else {
                    1.0 + digits(fraction.denominator())
                }
            };
            digits(inside.numerator()) * self.terms.len() as f64 + bar(&inside) + 1.5 * bar(outside)
        };
        let primes = factor_bounded(whole.denominator());
        let all_inside = primes.iter().fold(whole.clone(), |outside, prime| {
            outside * Rational::from(prime.base.clone())
        });
        let two_inside = if whole.denominator().residue(2) == 0 {
            &whole * 2
        } else {
            whole.clone()
        };
        [whole, two_inside, all_inside]
            .into_iter()
            .min_by(|a, b| length(a).total_cmp(&length(b)))
            .unwrap_or(Rational::ONE)
    }

    /// Some root, for a formula in which any serves: the real one if there is one, and with
    /// whole powers of letters taken out.
    pub(crate) fn some_root(&self, index: u32, budget: &Budget) -> Result<Self> {
        if !self.has_letters() {
            return self.real_root(index, budget);
        }
        let mut outside = Self::one();
        let mut opaque: Vec<&Generator> = self
            .generators()
            .filter(|generator| matches!(generator, Generator::Letter(_) | Generator::Held(_)))
            .collect();
        opaque.arrange();
        opaque.dedup();
        let mut inside = self.clone();
        for generator in opaque {
            let exponents = self.terms.iter().map(|term| {
                term.monomial
                    .exponent_of(generator)
                    .unwrap_or(&Rational::ZERO)
            });
            let whole = Rational::from(
                (exponents.min().unwrap_or(&Rational::ZERO) * Rational::new(1, index)).floor(),
            );
            inside *= Self::generator_power(generator, -&whole * i64::from(index));
            outside *= Self::generator_power(generator, whole);
        }
        let is_negative = index % 2 == 1
            && inside
                .terms
                .iter()
                .all(|term| term.coefficient.is_negative());
        Ok(outside
            * if is_negative {
                -(-inside).real_root(index, budget)?
            } else {
                inside.real_root(index, budget)?
            })
    }

    /// The radical sign over the value just as it stands, which is positive or `Elsewhere`.
    pub(crate) fn bare_root(&self, side: Side, index: u32) -> Self {
        let radicand = Nested::new(self.clone(), side == Side::Positive);
        Self::generator_power(&Generator::Radicand(radicand), Rational::new(1, index))
    }

    /// exp(iπ/n), which is (ⁿ√i)².
    fn root_of_minus_one(index: u32) -> Self {
        if index == 2 {
            return Self::i();
        }
        Self::flat_unity(1, 2 * index)
            .unwrap_or_else(|| Self::i().bare_root(Side::Elsewhere, index).pow(2))
    }

    /// The principal value of a rational power.
    pub(crate) fn power(&self, exponent: &Rational, budget: &Budget) -> Result<Self> {
        let side = if exponent.as_integer().is_some() {
            Side::Elsewhere
        } else {
            self.side(budget)?
        };
        self.power_on(side, exponent, budget)
    }

    pub(super) fn power_on(
        &self,
        side: Side,
        exponent: &Rational,
        budget: &Budget,
    ) -> Result<Self> {
        let root = self.root_on(side, machine_size(exponent.denominator())?, budget)?;
        let base = if exponent.is_negative() {
            root.inverse(budget)?
        } else {
            root
        };
        base.checked_pow(machine_size(exponent.numerator())?, budget)
    }
}

impl Term {
    /// The root of a product is the product of the roots when all factors are positive, or all
    /// but one radical, whose argument is less than π in size.
    fn roots_factor_by_factor(&self) -> bool {
        let is_radical = |generator: &Generator| {
            matches!(generator, Generator::Radicand(_))
                || generator.is_call_of(Function::Exp) && generator.is_real()
                || generator.is_integer() && generator.is_real()
        };
        let generators = || {
            self.monomial
                .factors()
                .iter()
                .map(|factor| &factor.generator)
        };
        !self.coefficient.is_negative()
            && generators().all(is_radical)
            && generators()
                .filter(|generator| !generator.is_real())
                .count()
                <= 1
    }
}

/// A power of a positive rational.
fn rational_power(value: &Rational, exponent: &Rational) -> Surd {
    let above = || integer_power(value.numerator(), exponent);
    let below = || integer_power(value.denominator(), &-exponent);
    match () {
        () if value.denominator().is_one() => above(),
        () if value.numerator().is_one() => below(),
        () => above() * below(),
    }
}
