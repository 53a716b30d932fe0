//! The form of a sum or a fraction, and the order of its terms. Products are in `product`.

use std::cmp::{Reverse, min_by_key};
use std::collections::BTreeMap;

use super::bases::{Bases, Role};
use super::sign::BaseId;
use super::term::{Term, is_odd};
use crate::arith::{Int, Rational};
use crate::error::Result;
use crate::form::Form;
use crate::radical::Surd;
use crate::sorting::Arrange;

/// The work allowed for multiplying out one product, to see whether that is shorter.
const EXPANDING_WORK: u64 = 50_000;
/// A product is multiplied out, as at school, unless that doubles its length and exceeds this.
const MAX_EXPANDED_INK: u64 = 40;

/// How fractional powers are written: as the input writes them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    Radicals,
    /// Of bases that are not negative.
    Exponents,
    /// Of negative bases too, where the denominator is odd.
    RealExponents,
}

pub(super) struct Writer<'a> {
    pub(super) bases: Bases<'a>,
    pub(super) notation: Notation,
    /// Whether brackets stay even where they are longer, as a step of the working needs.
    pub(super) keeps_brackets: bool,
    forms: BTreeMap<BaseId, Form>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(bases: Bases<'a>, notation: Notation) -> Self {
        Self {
            bases,
            notation,
            keeps_brackets: false,
            forms: BTreeMap::new(),
        }
    }

    pub(super) fn base(&mut self, base: BaseId) -> Result<Form> {
        if let Some(&letter) = self.bases.letters.get(base) {
            return Ok(letter.into());
        }
        if let Some(form) = self.forms.get(&base) {
            return Ok(form.clone());
        }
        let form = self.sum(&self.bases.table[base].value.clone())?;
        self.forms.insert(base, form.clone());
        Ok(form)
    }

    /// A term in lowest terms, factored or with its numerator multiplied out.
    pub(super) fn best(&mut self, term: &Term) -> Result<Form> {
        let factored = self.product(term)?;
        let has_bracket = |(&base, exponent): (&BaseId, &Rational)| {
            !self.bases.is_letter(base) && *exponent >= Rational::ONE
        };
        if !term.exponents.iter().any(has_bracket) && term.sum.term_count() == 1 {
            return Ok(factored);
        }
        let mut above = term.clone();
        let mut below = above.clear_denominator();
        let Some(numerator) = self.within_reach(&above)? else {
            return Ok(factored);
        };
        below.sum = numerator.content().denominator().clone().into();
        let expanded = self.sum(&(&numerator * &below.sum))? / self.product(&below)?;
        // Like radicals are collected, as in (x + 3)√y.
        let is_collected =
            self.bases.like_terms(&numerator).len() == 1 && self.bases.has_radicals(&numerator);
        let is_long = expanded.ink() > MAX_EXPANDED_INK.max(2 * factored.ink());
        Ok(if is_collected || is_long {
            factored
        } else if below.exponents.is_empty() {
            expanded
        } else {
            min_by_key(factored, expanded, Form::ink)
        })
    }

    /// A number times whole powers of bases, in brackets or multiplied out.
    pub(super) fn polynomial(&mut self, term: &Term) -> Result<Form> {
        let mut factors = vec![term.sum.to_form()];
        let mut powers = Vec::from_iter(&term.exponents);
        powers.arrange_by_key(|&(&base, _)| {
            (!self.bases.is_letter(base)).then(|| &self.bases.table[base].value)
        });
        for (&base, exponent) in powers.into_iter().rev() {
            let mut form = self.base(base)?;
            // −(x − 1)(x − 2) is (x − 1)(2 − x).
            if factors[0].negated_part().is_some()
                && is_odd(exponent.numerator())
                && !self.bases.is_letter(base)
            {
                let opposite = self.sum(&-&self.bases.table[base].value)?;
                if opposite.ink() <= form.ink() {
                    (form, factors[0]) = (opposite, -factors[0].clone());
                }
            }
            factors.insert(1, form.pow(exponent));
        }
        let factored = Form::product(factors);
        let is_plain = |&base: &BaseId| self.bases.is_letter(base);
        if self.keeps_brackets || term.exponents.keys().all(is_plain) {
            return Ok(factored);
        }
        let Some(expanded) = self.within_reach(term)? else {
            return Ok(factored);
        };
        let expanded = self.sum(&expanded)?;
        // √(2x + 2) needs no inner bracket, but x(x + 1) shows where it vanishes.
        let opens_with_plus = expanded
            .node()
            .children()
            .take(1)
            .all(|first| first.negated_part().is_none());
        let prefers_sum = opens_with_plus
            && term.exponents.len() == 1
            && term.exponents.values().all(Rational::is_one);
        Ok(match prefers_sum {
            true => min_by_key(expanded, factored, Form::ink),
            false => min_by_key(factored, expanded, Form::ink),
        })
    }

    fn within_reach(&self, term: &Term) -> Result<Option<Surd>> {
        self.bases
            .budget
            .limited(EXPANDING_WORK, || self.bases.expanded(term))
    }

    /// In descending degree, with like radicals collected. A binomial opens with a positive term.
    pub(super) fn sum(&mut self, sum: &Surd) -> Result<Form> {
        let mut terms = self.terms_of(sum)?;
        terms.arrange_by_cached_key(|term| Reverse(self.degrees(term)));
        let forms = terms.iter().map(|term| self.product(term));
        let mut forms = forms.collect::<Result<Vec<_>>>()?;
        if let [first, second] = &forms[..]
            && first.negated_part().is_some()
            && second.negated_part().is_none()
        {
            forms.reverse();
        }
        Ok(Form::sum(forms))
    }

    fn terms_of(&mut self, sum: &Surd) -> Result<Vec<Term>> {
        let (mut rest, mut terms) = (sum.clone(), Vec::new());
        // The terms of |√x − 1| are not alike, so they are found by division.
        for symbol in sum.letters() {
            if let Role::Sign(base) = self.bases.role(symbol)
                && let value = &self.bases.table[base].value
                && self.bases.has_radicals(value)
                && let [without, with] = rest.to_polynomial(symbol)?.coefficients()
                && let Some(multiple) = with.exact_quotient(value, self.bases.budget)?
            {
                let mut term = Term::from(multiple);
                term.push_size(base, &Rational::ONE);
                terms.push(self.bases.factored(&term)?);
                rest = without.clone();
            }
        }
        for group in self.bases.like_terms(&rest) {
            let is_polynomial = group.exponents.is_empty() && group.sign.is_constant();
            let parts = match is_polynomial {
                true => Vec::from_iter(
                    group
                        .sum
                        .letter_terms()
                        .iter()
                        .map(|summand| self.bases.term_of(summand)),
                ),
                false => vec![self.bases.factored(&group)?],
            };
            for part in parts {
                let numbers = Vec::from_iter(part.sum.summands());
                terms.extend(numbers.into_iter().map(|sum| Term {
                    sum,
                    ..part.clone()
                }));
            }
        }
        Ok(terms)
    }

    /// The total degree, and then that in each letter.
    fn degrees(&self, term: &Term) -> Vec<Rational> {
        let mut degrees = vec![Rational::ZERO; 1 + self.bases.letters.len()];
        for (&base, exponent) in &term.exponents {
            if self.bases.is_letter(base) {
                degrees[0] += exponent;
                degrees[1 + base] += exponent;
                continue;
            }
            let summands = self.bases.table[base].value.letter_terms();
            let leading = summands
                .iter()
                .map(|summand| self.degrees(&self.bases.term_of(summand)))
                .max();
            for (degree, own) in degrees.iter_mut().zip(leading.unwrap_or_default()) {
                *degree += own * exponent;
            }
        }
        degrees
    }

    /// With every bracket that its factors give.
    pub(super) fn in_factors(&mut self, term: &Term) -> Result<Form> {
        let term = self.bases.factored(term)?;
        self.keeps_brackets = true;
        let form = self.product(&term);
        self.keeps_brackets = false;
        form
    }

    /// The product of some bases, or its opposite.
    pub(super) fn product_of(&mut self, bases: &[BaseId], is_negated: bool) -> Result<Form> {
        let mut term = Term::from(Surd::from(if is_negated { -1 } else { 1 }));
        bases
            .iter()
            .for_each(|&base| term.push_power(base, &Int::ONE));
        self.polynomial(&term)
    }
}
