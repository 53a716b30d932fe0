//! The order of the terms of a sum.

use std::cmp::{Ordering, Reverse};

use smallvec::SmallVec;

use super::super::monomial::{Factor, Monomial, Term, index_of};
use super::super::{Generator, Surd};
use super::product;
use crate::arith::Rational;
use crate::form::{Form, Node};
use crate::sorting::Arrange;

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
pub(super) fn in_reading_order(value: &Surd) -> SmallVec<[&Term; 4]> {
    let mut terms: SmallVec<[&Term; 4]> = value.terms.iter().collect();
    terms.arrange_by(|a, b| reading_order(&a.monomial, &b.monomial));
    terms
}

fn reading_order(a: &Monomial, b: &Monomial) -> Ordering {
    fn nested(monomial: &Monomial) -> impl Iterator<Item = (Reverse<&Generator>, &Rational)> {
        let factors = monomial.factors().iter();
        factors
            .filter(|factor| factor.generator.inner().is_some())
            .map(|factor| (Reverse(&factor.generator), &factor.exponent))
    }
    fn letters(monomial: &Monomial) -> impl Iterator<Item = (&Generator, Reverse<&Rational>)> {
        let factors = monomial.factors().iter();
        factors
            .filter(|factor| matches!(factor.generator, Generator::Letter(_)))
            .map(|factor| (&factor.generator, Reverse(&factor.exponent)))
    }
    let kind = |monomial: &Monomial| {
        let (mut depth, mut is_below) = (0, false);
        for Factor {
            generator,
            exponent,
        } in monomial.factors()
        {
            depth = generator.depth().max(depth);
            is_below |= exponent.is_negative() && !generator.has_letters();
        }
        (monomial.is_imaginary(), depth, is_below)
    };
    let degree = |monomial| letters(monomial).fold(Rational::ZERO, |sum, (_, power)| sum + power.0);
    let radical = |monomial: &Monomial| {
        let flat = &monomial.flat_part()[usize::from(monomial.is_imaginary())..];
        let index = index_of(flat);
        let log_radicand: f64 = flat
            .iter()
            .map(|factor| log_size(factor) * index.to_f64())
            .sum();
        (index, (log_radicand * 1e6) as i64)
    };
    (kind(a).cmp(&kind(b)))
        .then_with(|| nested(a).cmp(nested(b)))
        .then_with(|| degree(b).cmp(&degree(a)))
        .then_with(|| letters(a).cmp(letters(b)))
        .then_with(|| radical(a).cmp(&radical(b)))
}

/// The value of a term in real radicals of integers, well enough to choose between two writings.
pub(super) fn rough_value(term: &Term) -> f64 {
    let fraction = term.coefficient.numerator().to_f64() / term.coefficient.denominator().to_f64();
    fraction
        * term
            .monomial
            .factors()
            .iter()
            .map(log_size)
            .sum::<f64>()
            .exp2()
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
