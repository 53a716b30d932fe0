//! Surds as functions of their letters: putting values in, and taking radicals out.

use std::collections::{BTreeMap, BTreeSet};

use super::enclose::machine_size;
use super::{Generator, Side, Surd};
use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result, within_limits};
use crate::form::{Encloser, Form, Symbol};
use crate::poly::{AlgebraicRoot, IntPoly, Poly};

/// Values for some letters.
pub(crate) type Values = BTreeMap<Symbol, Surd>;

impl Surd {
    /// With all the values put in at once, outside radicals. No denominator is made rational, and
    /// none may vanish.
    pub(crate) fn with_values(&self, values: &Values, budget: &Budget) -> Result<Self> {
        self.rewritten(budget, |factor, inner| {
            let base = match (&factor.generator, inner) {
                (Generator::Letter(letter), _) => values.get(letter).cloned(),
                (Generator::Held(nested), Some(inner)) if inner != nested.value => Some(inner),
                _ => None,
            };
            match base {
                None => Ok(factor.to_surd()),
                Some(base) if !factor.exponent.is_negative() => {
                    base.power(&factor.exponent, budget)
                }
                Some(base) if base.is_zero() => Err(Error::division_by_zero()),
                Some(base) => base.held_inverse().power(&-&factor.exponent, budget),
            }
        })
    }

    /// The product of the values for every branch of the roots of `radicand`, up to a rational factor.
    pub(crate) fn freed_from_roots_of(&self, radicand: &Self, budget: &Budget) -> Result<Self> {
        let is_doomed = |generator: &Generator| matches!(generator, Generator::Radicand(nested) if nested.value == *radicand);
        self.freed_from(is_doomed, budget)
    }

    /// The rational content times the lowest power of each letter among the terms.
    pub(crate) fn common_factor(&self) -> Self {
        let lowest_power = |letter| {
            let generator = Generator::Letter(letter);
            let lowest = self.exponents_of(&generator).min().cloned();
            Self::generator_power(&generator, lowest.unwrap_or(Rational::ZERO))
        };
        self.letters()
            .into_iter()
            .map(lowest_power)
            .fold(self.content().into(), |product: Self, power| {
                product * power
            })
    }

    /// The highest power of a letter outside radicals and denominators; 0 if none is positive.
    pub(crate) fn degree_in(&self, letter: Symbol) -> u64 {
        let highest = self
            .exponents_of(&Generator::Letter(letter))
            .max()
            .map(Rational::floor);
        highest
            .and_then(|power| u64::try_from(power.to_i64()?).ok())
            .unwrap_or(0)
    }

    /// One for each term.
    fn exponents_of<'a>(&'a self, generator: &'a Generator) -> impl Iterator<Item = &'a Rational> {
        self.terms.iter().map(|term| {
            term.monomial
                .exponent_of(generator)
                .unwrap_or(&Rational::ZERO)
        })
    }

    /// Its terms, each as a surd.
    pub(crate) fn summands(&self) -> impl Iterator<Item = Self> {
        self.terms.iter().map(|term| Self {
            terms: vec![term.clone()],
        })
    }

    /// Where the value lies when its only letter is the real number `root`. No radicand may then
    /// be zero or negative, and no denominator zero.
    pub(crate) fn side_at(
        &self,
        letter: Symbol,
        root: &AlgebraicRoot,
        budget: &Budget,
    ) -> Result<Side> {
        if self.vanishes_at(letter, root, budget)? {
            return Ok(Side::Zero);
        }
        if !(self - self.conj(budget)?).vanishes_at(letter, root, budget)? {
            return Ok(Side::Elsewhere);
        }
        let form = self.to_form();
        budget.refine(|bits| {
            let ball = enclose_at(&form, letter, root, bits, budget)?;
            Ok(ball.re.sign().map(Side::from))
        })
    }

    /// Whether the value is zero there, under the same conditions. A ball around zero proves it
    /// only when it is narrower than the separation bound.
    pub(crate) fn vanishes_at(
        &self,
        letter: Symbol,
        root: &AlgebraicRoot,
        budget: &Budget,
    ) -> Result<bool> {
        if self.is_zero() || self.is_multiple_of(root.polynomial(), letter, budget)? {
            return Ok(true);
        }
        if let Some(verdict) =
            within_limits(self.lone_radical_vanishes_at(letter, root, budget))?.flatten()
        {
            return Ok(verdict);
        }
        let (form, mut bound) = (self.to_form(), None);
        budget.refine(|bits| {
            let ball = enclose_at(&form, letter, root, bits, budget)?;
            if !ball.contains_zero() {
                return Ok(Some(false));
            }
            let bound =
                bound.get_or_insert_with(|| self.log2_separation_at(letter, root.polynomial()));
            Ok((ball.log2_upper() < *bound).then_some(true))
        })
    }

    /// Whether it is plainly a rational polynomial in the letter that `divisor` divides.
    fn is_multiple_of(&self, divisor: &IntPoly, letter: Symbol, budget: &Budget) -> Result<bool> {
        let Some(polynomial) = within_limits(self.to_polynomial(letter))? else {
            return Ok(false);
        };
        let rationals: Option<Vec<_>> = polynomial
            .coefficients()
            .iter()
            .map(Self::as_rational)
            .collect();
        Ok(match rationals {
            Some(rationals) => Poly::new(rationals)
                .to_primitive()
                .exact_quotient(divisor, budget)?
                .is_some(),
            None => false,
        })
    }

    /// For u − a, where only u holds radicals of the letter and their index n is high; the
    /// separation bound would need n times the precision. If uⁿ = aⁿ then u/a is an n-th root of
    /// unity, which is 1 or at least 4/n away from it.
    fn lone_radical_vanishes_at(
        &self,
        letter: Symbol,
        root: &AlgebraicRoot,
        budget: &Budget,
    ) -> Result<Option<bool>> {
        const LEAST_INDEX: u32 = 8;
        let groups = self.collected(|generator| {
            matches!(generator, Generator::Radicand(_)) && generator.has_letters()
        });
        let [plain, radical] = &groups[..] else {
            return Ok(None);
        };
        let n = machine_size(&radical.monomial.index())?;
        if !plain.monomial.is_one() || n < LEAST_INDEX {
            return Ok(None);
        }
        let a = -&plain.coefficient;
        let powers = radical.value().checked_pow(n, budget)? - a.checked_pow(n, budget)?;
        if !powers.vanishes_at(letter, root, budget)? {
            return Ok(Some(false));
        }
        if a.vanishes_at(letter, root, budget)? {
            return Ok(Some(true));
        }
        let ratio = self.to_form() / a.to_form();
        let verdict = budget.refine(|bits| {
            let ball = enclose_at(&ratio, letter, root, bits, budget)?;
            let is_near = ball.log2_upper() < -f64::from(n).log2();
            Ok((is_near || !ball.contains_zero()).then_some(is_near))
        })?;
        Ok(Some(verdict))
    }
}

impl Poly<Surd> {
    /// The letters of all its coefficients, in order.
    pub(crate) fn letters(&self) -> Vec<Symbol> {
        let letters: BTreeSet<Symbol> =
            self.coefficients().iter().flat_map(Surd::letters).collect();
        letters.into_iter().collect()
    }
}

fn enclose_at(
    form: &Form,
    letter: Symbol,
    root: &AlgebraicRoot,
    bits: u32,
    budget: &Budget,
) -> Result<ComplexBall> {
    Encloser::new(bits)
        .with(letter, root.enclose(bits, budget)?)
        .enclose(form, budget)
}
