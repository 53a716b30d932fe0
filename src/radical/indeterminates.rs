//! Surds with letters as polynomials in several variables, whose coefficients are numbers.
//!
//! Each letter is a variable, and so is each radical or held part with letters in it, and the
//! reciprocal of any of these. Where the radicand is a letter a, that letter is no variable: beside
//! s = √a it is s². No other relation is used, so what divides here divides on every branch.

use super::enclose::machine_size;
use super::monomial::{Factor, Monomial, Term};
use super::{Generator, Surd};
use crate::arith::{Field, Int, Rational};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::poly::{self, MultiPoly};
use crate::sorting::Arrange;

/// The power that each variable stands for.
pub(crate) struct Indeterminates(Vec<Factor>);

impl Indeterminates {
    /// Those of some values: letters first, in order.
    pub(crate) fn of<'a>(values: impl IntoIterator<Item = &'a Surd>) -> Self {
        let mut units: Vec<Factor> = Vec::new();
        let mut factors: Vec<&Factor> = values.into_iter().flat_map(Surd::factors).collect();
        factors.retain(|factor| factor.is_indeterminate());
        factors.arrange();
        factors.dedup();
        for factor in factors.into_iter().rev() {
            let (generator, exponent) = (&factor.generator, &factor.exponent);
            let sign = if exponent.is_negative() { -1 } else { 1 };
            let mut index = exponent.denominator().clone();
            if let Some(place) = units
                .iter()
                .position(|unit| unit.power_that_is(factor).is_some())
            {
                if units[place].generator != *generator {
                    continue;
                }
                index = index.lcm(units.remove(place).exponent.denominator());
            }
            let exponent = Rational::new(Int::from(sign), index);
            units.insert(
                0,
                Factor {
                    generator: generator.clone(),
                    exponent,
                },
            );
        }
        Self(units)
    }

    /// As [`Indeterminates::of`], with these letters first.
    pub(crate) fn ranked<'a>(
        letters: &[Symbol],
        values: impl IntoIterator<Item = &'a Surd>,
    ) -> Self {
        let unit = |letter: &Symbol| Factor {
            generator: Generator::Letter(*letter),
            exponent: Rational::ONE,
        };
        let (first, Self(mut others)): (Vec<_>, _) =
            (letters.iter().map(unit).collect(), Self::of(values));
        others.retain(|other| !first.contains(other));
        Self([first, others].concat())
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// For one of the values that they were taken from.
    pub(crate) fn polynomial(&self, value: &Surd, budget: &Budget) -> Result<MultiPoly<Surd>> {
        let term = |term: &Term| {
            let mut exponents = vec![0; self.0.len()];
            for factor in term
                .monomial
                .factors()
                .iter()
                .filter(|factor| factor.is_indeterminate())
            {
                let mut powers = self
                    .0
                    .iter()
                    .enumerate()
                    .filter_map(|(v, unit)| Some((v, unit.power_that_is(factor)?)));
                let (variable, power) = powers
                    .next()
                    .ok_or_else(|| Error::internal("a letter has no variable"))?;
                if power > Rational::from(MAX_DEGREE) {
                    return Err(Error::limit(format!(
                        "the degree is above the limit of {MAX_DEGREE}"
                    )));
                }
                exponents[variable] += machine_size(power.numerator())?;
            }
            let number = term.monomial.filtered(|factor| !factor.is_indeterminate());
            let number = Surd::from_monomial(number).scaled(&term.coefficient);
            Ok((poly::Monomial::from_iter(exponents), number))
        };
        let polynomial: MultiPoly<Surd> = value.terms.iter().map(term).collect::<Result<_>>()?;
        polynomial.without_hidden_zeros(budget)
    }

    pub(crate) fn value(&self, polynomial: &MultiPoly<Surd>) -> Surd {
        let units: Vec<Surd> = self
            .0
            .iter()
            .map(|unit| Surd::from_monomial(Monomial::new(std::slice::from_ref(unit))))
            .collect();
        let term = |(monomial, number): (&poly::Monomial, &Surd)| {
            MultiPoly::term(monomial.clone(), number.clone()).evaluate(Surd::clone, &units)
        };
        polynomial.terms().map(term).sum()
    }
}

impl Factor {
    fn is_indeterminate(&self) -> bool {
        self.generator.has_letters() || !self.generator.is_algebraic()
    }

    /// The positive exponent to which this must be raised to give `other`, if there is one.
    fn power_that_is(&self, other: &Self) -> Option<Rational> {
        let is_root_of_letter = matches!((&self.generator, &other.generator),
            (Generator::Radicand(nested), Generator::Letter(letter)) if nested.value == Surd::letter(*letter));
        let power = &other.exponent * self.exponent.reciprocal();
        ((self.generator == other.generator || is_root_of_letter) && !power.is_negative())
            .then_some(power)
    }
}

impl Surd {
    /// The quotient of two polynomials in letters, if the division leaves no remainder.
    pub(crate) fn exact_quotient(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let ring = Indeterminates::of([self, divisor]);
        let quotient = ring
            .polynomial(self, budget)?
            .exact_quotient(&ring.polynomial(divisor, budget)?, budget)?;
        Ok(quotient.map(|quotient| ring.value(&quotient)))
    }
}

impl MultiPoly<Surd> {
    /// The shortest multiple whose first or last coefficient is a whole number.
    pub(crate) fn primitive(&self, budget: &Budget) -> Result<Self> {
        let Some((_, last)) = self.terms().last() else {
            return Ok(self.clone());
        };
        let ends = [self.monic(budget)?, self.scaled(&last.inverse(budget)?)];
        let length = |f: &Self| f.terms().map(|(_, c)| c.bits()).sum::<u64>();
        let [first, second] = ends.map(|f| f.without_rational_content());
        Ok(if length(&second) < length(&first) {
            second
        } else {
            first
        })
    }

    /// With coprime whole coefficients, of which the first opens with a positive term.
    pub(crate) fn without_rational_content(&self) -> Self {
        let content = self
            .terms()
            .fold(Rational::ZERO, |content, (_, c)| content.gcd(&c.content()));
        match self.leading_coefficient().terms.first() {
            Some(first) if first.coefficient.is_negative() => {
                self.scaled(&(-content.reciprocal()).into())
            }
            Some(_) => self.scaled(&content.reciprocal().into()),
            None => self.clone(),
        }
    }
}
