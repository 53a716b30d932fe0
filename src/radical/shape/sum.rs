//! The form of a sum: its denominator, its real and imaginary parts, and the order of its terms.

use super::super::Surd;
use super::super::monomial::{Factor, Monomial, Term};
use super::order::{OpeningTerm, arranged, in_reading_order};
use super::{factored, product};
use crate::arith::{Int, Rational, Ring};
use crate::form::{Form, Node};
use crate::sorting::Arrange;

/// The ink that separate denominators must save, as in 11/10 + i, to be preferred to one.
const SEPARATE_DENOMINATORS_SAVING: u64 = 2;

pub(super) fn of_surd(value: &Surd, order: OpeningTerm) -> Form {
    let denominator = common_denominator(value);
    if denominator.monomial.is_one() && denominator.coefficient.is_one() {
        return of_whole(value, order);
    }
    let numerator = value
        * Surd {
            terms: vec![denominator.clone()],
        };
    let joined = of_whole(&numerator, order) / product::of_term(&denominator);
    if denominator.monomial.is_one() && !may_part_denominators(value, &denominator.coefficient) {
        return joined;
    }
    let separate = of_separate_denominators(value, order);
    if unsigned_ink(&separate) + SEPARATE_DENOMINATORS_SAVING <= unsigned_ink(&joined) {
        separate
    } else {
        joined
    }
}

/// The ink without any minus that opens a sum, so that conjugates are shaped alike.
fn unsigned_ink(form: &Form) -> u64 {
    fn opening_signs(form: &Form) -> u64 {
        match form.node() {
            Node::Negation(inner) => 1 + opening_signs(inner),
            Node::Sum(terms) => {
                let later = terms[1..].iter().map(|term| term.unsigned());
                later.chain(&terms[..1]).map(opening_signs).sum()
            }
            node @ (Node::Product(_) | Node::Quotient(..)) => {
                node.children().map(opening_signs).sum()
            }
            _ => 0,
        }
    }
    form.abbreviated_ink().saturating_sub(opening_signs(form))
}

/// Whether separate denominators may be shorter: by a count of digits, or because a radical of
/// high index can take its denominator under the sign.
fn may_part_denominators(value: &Surd, common: &Rational) -> bool {
    let digits = |number: &Int| match number.to_i64() {
        Some(1 | -1) => 0,
        Some(small) => u64::from(small.unsigned_abs().max(1).ilog10()) + 1,
        None => number.bits() * 3 / 10,
    };
    let below = |number: &Int| digits(number) + u64::from(!number.is_one());
    let (mut joined, mut separate) = (below(common.numerator()), 0);
    for (place, term) in value.terms.iter().enumerate() {
        let own = term.coefficient.denominator();
        let earlier = &value.terms[..place];
        let is_new = earlier
            .iter()
            .all(|term| term.coefficient.denominator() != own);
        joined += digits((&term.coefficient * common).numerator());
        separate += digits(term.coefficient.numerator()) + if is_new { below(own) } else { 0 };
    }
    let has_high_index = |factor: &Factor| factor.exponent.denominator() > &Int::from(3);
    separate < joined || value.factors().any(has_high_index)
}

/// The numbers and letters below the terms. A held part stays below its own term.
fn common_denominator(value: &Surd) -> Term {
    let is_below = |factor: &&Factor| {
        factor.exponent.is_negative()
            && (factor.generator.has_letters() || factor.generator.is_arc())
    };
    let mut factors: Vec<Factor> = value.factors().filter(is_below).cloned().collect();
    factors.arrange();
    factors.dedup_by(|later, lowest| later.generator == lowest.generator);
    factors
        .iter_mut()
        .for_each(|factor| factor.exponent = -&factor.exponent);
    let number = value.terms.iter().fold(Int::ONE, |lcm, term| {
        lcm.lcm(term.coefficient.denominator())
    });
    Term {
        monomial: Monomial::new(&factors),
        coefficient: number.into(),
    }
}

/// Terms over the same denominator stay together, as in 2 + (u + v)/3.
fn of_separate_denominators(value: &Surd, order: OpeningTerm) -> Form {
    let denominator_of = |term: &Term| {
        common_denominator(&Surd {
            terms: vec![term.clone()],
        })
    };
    let mut classes: Vec<(Term, Surd)> = Vec::new();
    for term in in_reading_order(value) {
        let denominator = denominator_of(term);
        let position = classes
            .iter()
            .position(|(other, _)| *other == denominator)
            .unwrap_or_else(|| {
                classes.push((denominator, Surd::zero()));
                classes.len() - 1
            });
        classes[position].1 += Surd {
            terms: vec![term.clone()],
        };
    }
    let of_class = |(denominator, part): &(Term, Surd)| match &part.terms[..] {
        [term] => product::of_term(term),
        terms => {
            // The sign is that of the real part, which a conjugate shares.
            let mut real = terms
                .iter()
                .filter(|term| !term.monomial.is_imaginary())
                .peekable();
            let is_negative = match real.peek() {
                Some(_) => real.all(|term| term.coefficient.is_negative()),
                None => terms.iter().all(|term| term.coefficient.is_negative()),
            } && !denominator.coefficient.is_one();
            let numerator = part
                * Surd {
                    terms: vec![denominator.clone()],
                };
            (of_whole(&if is_negative { -numerator } else { numerator }, order)
                / product::of_term(denominator))
            .negated_if(is_negative)
        }
    };
    let forms = classes.iter().map(of_class).collect();
    arranged(
        forms,
        if value.has_imaginary_term() {
            OpeningTerm::Simplest
        } else {
            order
        },
    )
}

/// A sum with whole coefficients, as its real terms plus i times the others.
pub(super) fn of_whole(value: &Surd, order: OpeningTerm) -> Form {
    if !value.has_imaginary_term() {
        return factored::best(value, order);
    }
    // −1 − i + √(2i − 12): a radical that is not real stands after the plain complex number.
    let has_complex_radical = |term: &Term| {
        let nested = &term.monomial.factors()[term.monomial.flat_part().len()..];
        nested
            .iter()
            .any(|factor| factor.generator.inner().is_some() && !factor.generator.is_real())
    };
    let is_plain_imaginary =
        |term: &Term| term.monomial.is_imaginary() && !has_complex_radical(term);
    if value.terms.iter().any(is_plain_imaginary) && value.terms.iter().any(has_complex_radical) {
        return of_whole(&value.part(|term| !has_complex_radical(term)), order)
            + of_whole(&value.part(has_complex_radical), OpeningTerm::Simplest);
    }
    let real = value.part(|term| !term.monomial.is_imaginary());
    let imaginary = value.part(|term| term.monomial.is_imaginary());
    let apart = factored::best(&real, order) + factored::of_imaginary(&imaginary);
    if let Some(outside) = factored::with_odd_radical_outside(value) {
        std::cmp::min_by_key(outside, apart, Form::ink)
    } else if value.terms.len() < 4 || !value.is_flat() && has_one_flat_part(&imaginary) {
        apart
    } else {
        factored::shortest(apart, value, order)
    }
}

/// Whether the terms differ only in their nested radicals, as those of i√3·(u − v) do.
fn has_one_flat_part(value: &Surd) -> bool {
    let is_alike = |pair: &[Term]| pair[0].monomial.flat_part() == pair[1].monomial.flat_part();
    value.terms.len() > 1 && value.terms.windows(2).all(is_alike)
}
