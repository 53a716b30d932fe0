//! The order of the terms of a sum.

use std::cmp::Reverse;

use super::super::monomial::{Factor, Term, index_of};
use super::super::{Generator, Surd};
use super::product;
use crate::arith::Rational;
use crate::form::{Form, Node};

/// Which term opens a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OpeningTerm {
    /// A positive one, as in √2 − 1.
    Positive,
    /// The simplest, so that −1 − √2 and −1 + √2 read as a pair.
    Simplest,
    /// The rational term if there is one, so that it stands alike in −1 + u + v and in the
    /// conjugates, which have no positive term; else a positive one.
    Rational,
}

impl OpeningTerm {
    /// The order in which `count` conjugates look alike.
    pub(crate) fn of_conjugates(count: usize) -> Self {
        match count {
            3 => Self::Rational,
            _ if count.is_multiple_of(2) => Self::Simplest,
            // Beside powers of a root of unity, every root has a positive term.
            _ => Self::Positive,
        }
    }
}

/// Term by term.
pub(super) fn of_terms(value: &Surd, order: OpeningTerm) -> Form {
    arranged(
        in_reading_order(value)
            .into_iter()
            .map(product::of_term)
            .collect(),
        order,
    )
}

/// The sum of terms that are in reading order, opened as `order` asks.
pub(super) fn arranged(mut forms: Vec<Form>, order: OpeningTerm) -> Form {
    // −1 + √17 + √(34 − 2√17) climbs a tower, and is read in that order.
    let climbs = || {
        forms.chunk_by(|a, b| a.depth() >= b.depth()).count() > 2 && !forms.iter().any(Form::has_i)
    };
    let keeps_first = match order {
        OpeningTerm::Simplest => true,
        OpeningTerm::Rational if forms.first().is_some_and(is_rational) => true,
        _ => {
            forms.first().is_some_and(is_rational) && climbs() && forms[1].negated_part().is_none()
        }
    };
    if !keeps_first && let Some(first) = forms.iter().position(|form| form.negated_part().is_none())
    {
        forms.rotate_left(first);
    }
    Form::sum(forms)
}

fn is_rational(form: &Form) -> bool {
    match form.node() {
        Node::Negation(_) | Node::Quotient(..) => form.node().children().all(is_rational),
        node => matches!(node, Node::Integer(_)),
    }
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
