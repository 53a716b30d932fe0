//! The line between an operation and its result, which shows the law that is used.

use std::collections::BTreeMap;

use super::sign::{BaseId, Sign};
use super::term::{Term, is_odd};
use super::write::{Notation, Writer};
use crate::arith::{Int, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node};
use crate::radical::{Side, Surd};

/// More products than this are not written out one by one.
const MOST_PRODUCTS: usize = 9;

impl Writer<'_> {
    /// √(25x²y²)·√(2x) for √(50x³y²), or √((x + 3)²) where nothing else is left.
    pub(super) fn split_radicand(&mut self, radicand: &Term, index: u32) -> Result<Option<Form>> {
        let mut rest = self.bases.factored(radicand)?;
        let (Some(number), false) = (rest.sum.as_rational(), rest.sum.is_zero()) else {
            return Ok(None);
        };
        let outside = Surd::from(number.abs())
            .plain_root(Side::Positive, index)
            .content();
        let mut perfect = Term::from(Surd::from(outside.pow(index)));
        for (&base, exponent) in &rest.exponents {
            let whole = (exponent * Rational::new(1, index)).floor();
            perfect.push_power(base, &(whole * i64::from(index)));
        }
        rest.push_factors(&perfect, &Int::from(-1));
        rest.sum = rest.sum.scaled(&outside.pow(index).reciprocal());
        let parts = [self.in_factors(&perfect)?, self.in_factors(&rest)?];
        let roots = parts.into_iter().filter(|part| !part.is_integer(1));
        Ok(Some(Form::product(roots.map(|part| part.root(index)))))
    }

    pub(super) fn over_common_denominator(&mut self, terms: &[Term]) -> Result<Form> {
        let (mut common, _) = self.bases.over_common_factor(terms)?;
        let mut below = common.clear_denominator();
        let denominators = terms
            .iter()
            .map(|term| term.sum.content().denominator().clone());
        below.sum = denominators
            .fold(Int::ONE, |lcm, denominator| lcm.lcm(&denominator))
            .into();
        let mut numerators = Vec::new();
        for term in terms {
            numerators.push(self.in_factors(&self.bases.product(term, &below)?)?);
        }
        Ok(Form::sum(numerators) / self.in_factors(&below)?)
    }

    /// 10√(5x)/(√(5x)·√(5x)) for the `fraction` 10/√(5x), whose denominator is `below`.
    pub(super) fn cleared(&mut self, fraction: &Form, below: &Term) -> Result<Option<Form>> {
        let below = self.bases.factored(below)?;
        let inverse = self.bases.power(&below, &Int::from(-1))?;
        let inverse = self.best(&inverse)?;
        let Node::Quotient(above, _) = inverse.unsigned().node() else {
            return Ok(None);
        };
        let radicals = above.factors().iter().filter(|factor| factor.depth() > 0);
        Ok(Some(extended(fraction, &Form::product(radicals.cloned()))))
    }

    /// 6x^(5 − 2)/4 for 6x⁵ over 4x², if some letter stands twice.
    pub(super) fn exponents_added(&self, above: &[Term], below: &[Term]) -> Option<Form> {
        let mut exponents: BTreeMap<BaseId, Vec<Form>> = BTreeMap::new();
        let mut numbers = |terms: &[Term], is_below| {
            let mut numbers = Vec::new();
            for term in terms {
                numbers.push(Form::from(&self.coefficient(term)?));
                for (&base, exponent) in &term.exponents {
                    exponents
                        .entry(base)
                        .or_default()
                        .push(Form::from(exponent).negated_if(is_below));
                }
            }
            Some(Form::product(numbers))
        };
        let (above, below) = (numbers(above, false)?, numbers(below, true)?);
        let has_repeat = exponents.values().any(|all| all.len() > 1);
        let powers = exponents
            .into_iter()
            .map(|(base, all)| self.letter_power(base, Form::sum(all)));
        has_repeat.then(|| above * Form::product(powers) / below)
    }

    /// 4ʳ·x^(3·r) for (4x³)ʳ. A fraction r needs factors that are not negative.
    pub(super) fn exponents_multiplied(&self, term: &Term, outer: &Rational) -> Option<Form> {
        let number = self.coefficient(term)?;
        let is_positive =
            !number.is_negative() && term.exponents.keys().all(|&base| self.is_positive(base));
        let powers = term
            .exponents
            .iter()
            .map(|(&base, own)| match own.is_one() {
                true => self.letter_power(base, outer.into()),
                false => self.letter_power(base, Form::spelled_product([own.into(), outer.into()])),
            });
        let number = (!number.is_one()).then(|| Form::from(&number).pow(outer));
        (is_positive || outer.as_integer().is_some())
            .then(|| Form::product(number.into_iter().chain(powers)))
    }

    /// The rational for which a term is that times powers of letters, written with exponents.
    fn coefficient(&self, term: &Term) -> Option<Rational> {
        let mut sign = term.sign.clone();
        for (&base, exponent) in &term.exponents {
            match exponent.as_integer() {
                _ if !self.bases.is_letter(base) => return None,
                Some(whole) => sign = sign * &Sign::of(base).power(is_odd(whole)),
                None if self.is_positive(base) && self.notation != Notation::Radicals => {}
                None => return None,
            }
        }
        let sign = self.bases.relations.reduce(&sign);
        let number = term.sum.as_rational().filter(|_| sign.is_constant())?;
        Some(if sign.is_negated { -number } else { number })
    }

    fn is_positive(&self, base: BaseId) -> bool {
        self.bases.relations.is_negative(base) == Some(false)
    }

    fn letter_power(&self, letter: BaseId, exponent: Form) -> Form {
        Form::from(self.bases.letters[letter]).pow(exponent)
    }
}

/// A fraction with one more `factor` above and below.
pub(super) fn extended(fraction: &Form, factor: &Form) -> Form {
    let (above, below) = match fraction.unsigned().node() {
        Node::Quotient(above, below) => (above.clone(), below.clone()),
        _ => (fraction.unsigned().clone(), 1.into()),
    };
    (above * factor.clone() / (below * factor.clone()))
        .negated_if(fraction.negated_part().is_some())
}

/// Each term of one factor times each of the next.
pub(super) fn term_by_term(product: &Form) -> Option<Form> {
    let mut products = vec![Form::from(1)];
    for factor in product.factors() {
        let row = |left: &Form| {
            Vec::from_iter(
                factor
                    .terms()
                    .iter()
                    .map(|term| left.clone() * term.clone()),
            )
        };
        products = products.iter().flat_map(row).collect();
        if products.len() > MOST_PRODUCTS {
            return None;
        }
    }
    Some(Form::sum(products))
}

/// 3√(2x·6x) for 3√(2x)·√(6x), if there are several radicals and all have one index.
pub(super) fn under_one_sign(product: &Form) -> Option<Form> {
    let (mut outside, mut radicands, mut common) = (Vec::new(), Vec::new(), None);
    for factor in product.unsigned().factors() {
        match factor.node() {
            Node::Root(index, _) if *common.get_or_insert(*index) != *index => return None,
            // The law fails for two radicands that are negative numbers.
            Node::Root(_, radicand)
                if !radicand.has_symbol()
                    && radicand.as_rational().is_none_or(|n| n.is_negative()) =>
            {
                return None;
            }
            Node::Root(_, radicand) => radicands.push(radicand.clone()),
            _ => outside.push(factor.clone()),
        }
    }
    let index = common.filter(|_| radicands.len() > 1)?;
    let joined = Form::product(outside) * Form::spelled_product(radicands).root(index);
    Some(joined.negated_if(product.negated_part().is_some()))
}
