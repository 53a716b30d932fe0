//! A surd as a sum of numbers times rational powers of letters.

use super::monomial::{Factor, Term};
use super::{Generator, Side, Surd};
use crate::arith::{Rational, Ring};
use crate::form::Symbol;

/// A letter may stand twice, to a whole and to a fractional power.
pub(crate) struct LetterTerm {
    pub(crate) number: Surd,
    pub(crate) powers: Vec<(Symbol, Rational)>,
}

impl Surd {
    /// A fractional exponent must not be negative.
    pub(crate) fn letter_power(letter: Symbol, exponent: Rational) -> Self {
        if exponent.as_integer().is_some() {
            return Self::generator_power(&Generator::Letter(letter), exponent);
        }
        Self::letter(letter).bare_root(Side::Elsewhere, 2).terms[0].monomial_power(&(exponent * 2))
    }

    /// For a value in which letters stand only as [`Surd::letter_power`] gives them.
    pub(crate) fn letter_terms(&self) -> Vec<LetterTerm> {
        let power = |factor: &Factor| {
            let letter = match &factor.generator {
                Generator::Letter(letter) => *letter,
                _ => *factor.to_surd().letters().first()?,
            };
            Some((letter, factor.exponent.clone()))
        };
        let groups = self.collected(Generator::has_letters).into_iter();
        groups
            .map(|group| LetterTerm {
                number: group.coefficient,
                powers: group.monomial.factors().iter().filter_map(power).collect(),
            })
            .collect()
    }

    /// The radicals of integers in its first term.
    pub(crate) fn real_radical_part(&self) -> Self {
        let is_real_radical =
            |factor: &Factor| factor.generator.is_integer() && factor.generator.is_real();
        let of_term = |term: &Term| Self::from_monomial(term.monomial.filtered(is_real_radical));
        self.terms.first().map_or_else(Self::one, of_term)
    }
}
