//! The order of the terms of a sum.

use std::cmp::Reverse;

use super::super::monomial::{Factor, Term, index_of};
use super::super::{Generator, Surd};
use super::product;
use crate::arith::Rational;
use crate::form::Form;

/// Which term opens a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TermOrder {
    /// A positive one, as in √2 − 1.
    PositiveFirst,
    /// The simplest, so that −1 − √2 and −1 + √2 read as a pair.
    SimplestFirst,
}

/// Term by term.
pub(super) fn of_terms(value: &Surd, order: TermOrder) -> Form {
    arranged(
        in_reading_order(value)
            .into_iter()
            .map(product::of_term)
            .collect(),
        order,
    )
}

pub(super) fn arranged(mut forms: Vec<Form>, order: TermOrder) -> Form {
    if order == TermOrder::PositiveFirst
        && let Some(first) = forms.iter().position(|form| form.negated_part().is_none())
    {
        forms.rotate_left(first);
    }
    Form::sum(forms)
}

/// Real before imaginary, shallow before deep, high powers of letters first, then small radicands.
pub(super) fn in_reading_order(value: &Surd) -> Vec<&Term> {
    let mut terms: Vec<&Term> = value.terms.iter().collect();
    terms.sort_by_cached_key(|term| {
        let factors = || term.monomial.0.iter();
        let is_letter = |factor: &&Factor| matches!(factor.generator, Generator::Letter(_));
        let letters: Vec<_> = factors()
            .filter(is_letter)
            .map(|factor| (&factor.generator, Reverse(&factor.exponent)))
            .collect();
        let degree = factors()
            .filter(is_letter)
            .fold(Rational::ZERO, |degree, factor| degree + &factor.exponent);
        let nested: Vec<_> = factors()
            .filter(|factor| factor.generator.inner().is_some())
            .map(|factor| (Reverse(&factor.generator), &factor.exponent))
            .collect();
        let depth = factors()
            .map(|factor| factor.generator.depth())
            .max()
            .unwrap_or(0);
        let is_below = factors()
            .any(|factor| factor.exponent.is_negative() && !factor.generator.has_letters());
        let flat = &term.monomial.flat_part()[usize::from(term.monomial.is_imaginary())..];
        let index = index_of(flat);
        let log_radicand = flat
            .iter()
            .map(|factor| log_size(factor) * index.to_f64())
            .sum::<f64>();
        (
            term.monomial.is_imaginary(),
            depth,
            is_below,
            nested,
            Reverse(degree),
            letters,
            index,
            (log_radicand * 1e6) as i64,
        )
    });
    terms
}

/// The value of a term in real radicals of integers, well enough to choose between two writings.
pub(super) fn rough_value(term: &Term) -> f64 {
    let fraction = term.coefficient.numerator().to_f64() / term.coefficient.denominator().to_f64();
    fraction * term.monomial.0.iter().map(log_size).sum::<f64>().exp2()
}

fn log_size(factor: &Factor) -> f64 {
    let Generator::Integer { base, .. } = &factor.generator else {
        return 0.0;
    };
    let log = if base.bits() < f64::MAX_EXP as u64 {
        base.to_f64().log2()
    } else {
        base.bits() as f64
    };
    log * factor.exponent.numerator().to_f64() / factor.exponent.denominator().to_f64()
}
