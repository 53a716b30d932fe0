//! Keeps the integer bases of a surd pairwise coprime, by gcds alone.
//!
//! Powers in (0, 1) of coprime integers that are no perfect powers have irrational ratios, so
//! they are linearly independent over Q (Besicovitch 1940, Mordell 1953). A base therefore need
//! not be prime, and a radicand too large to factor costs no correctness.

use super::monomial::{Factor, Product, Term};
use super::{Generator, Surd};
use crate::arith::{Int, Rational, Ring, factor_bounded};
use crate::sorting::Arrange;

pub(super) fn over_coprime_bases(mut terms: Vec<Term>) -> Vec<Term> {
    while has_composite_base(&terms)
        && let Some(split) = find_split(&terms)
    {
        terms = terms.iter().map(|term| split.apply(term)).collect();
    }
    terms
}

/// Whether some base is not known to be prime. Only such a base can split.
pub(super) fn has_composite_base(terms: &[Term]) -> bool {
    let is_composite = |factor: &Factor| {
        matches!(
            factor.generator,
            Generator::Integer {
                is_prime: false,
                ..
            }
        )
    };
    terms
        .iter()
        .any(|term| term.monomial.factors().iter().any(is_composite))
}

/// The positive `value` to a rational power, with whole powers taken out of the radical.
pub(super) fn integer_power(value: &Int, exponent: &Rational) -> Surd {
    let mut product = Product::new(Rational::ONE);
    for factor in factors_of(value, exponent) {
        product.push(&factor.generator, factor.exponent);
    }
    product.to_surd()
}

fn factors_of(value: &Int, exponent: &Rational) -> impl Iterator<Item = Factor> {
    factor_bounded(value).into_iter().map(move |factor| Factor {
        generator: Generator::Integer {
            base: factor.base,
            is_prime: factor.is_prime,
        },
        exponent: exponent * i64::from(factor.exponent),
    })
}

/// A base that has turned out to have a proper divisor.
struct Split {
    base: Int,
    divisor: Int,
}

fn find_split(terms: &[Term]) -> Option<Split> {
    let bases = |composite_only: bool| {
        let factors = terms.iter().flat_map(|term| term.monomial.factors());
        let mut bases: Vec<&Int> = factors
            .filter_map(|factor| match &factor.generator {
                Generator::Integer { base, is_prime } if !(composite_only && *is_prime) => {
                    Some(base)
                }
                _ => None,
            })
            .collect();
        bases.arrange();
        bases.dedup();
        bases
    };
    let all = bases(false);
    bases(true).into_iter().find_map(|base| {
        let mut divisors = all
            .iter()
            .filter(|&&other| other != base)
            .map(|other| base.gcd(other));
        let divisor = divisors.find(|divisor| !divisor.is_one() && divisor != base)?;
        Some(Split {
            base: base.clone(),
            divisor,
        })
    })
}

impl Split {
    fn apply(&self, term: &Term) -> Term {
        let mut factors = Vec::new();
        for factor in term.monomial.factors() {
            match &factor.generator {
                Generator::Integer { base, .. } if *base == self.base => {
                    factors.extend(factors_of(&self.divisor, &factor.exponent));
                    factors.extend(factors_of(&base.div_floor(&self.divisor), &factor.exponent));
                }
                _ => factors.push(factor.clone()),
            }
        }
        factors.arrange();
        let mut product = Product::new(term.coefficient.clone());
        for like in factors.chunk_by(|a, b| a.generator == b.generator) {
            product.push(
                &like[0].generator,
                like.iter()
                    .fold(Rational::zero(), |sum, factor| sum + &factor.exponent),
            );
        }
        let mut terms = Vec::with_capacity(1);
        product.append_to(&mut terms);
        // The exponents of radicands are unchanged, so nothing was multiplied out.
        terms.swap_remove(0)
    }
}
