//! Products of powers of generators, and their rational multiples.

use std::cmp::Ordering;

use super::{Generator, Surd};
use crate::arith::{Int, Rational, Ring};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Factor {
    pub(super) generator: Generator,
    pub(super) exponent: Rational,
}

/// Factors in the order of their generators, each exponent in its generator's range.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Monomial(pub(super) Vec<Factor>);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Term {
    pub(super) monomial: Monomial,
    pub(super) coefficient: Rational,
}

impl Monomial {
    pub(super) fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn is_imaginary(&self) -> bool {
        self.0
            .first()
            .is_some_and(|factor| factor.generator.is_minus_one())
    }

    pub(super) fn exponent_of(&self, generator: &Generator) -> Option<&Rational> {
        self.0
            .iter()
            .find(|factor| factor.generator == *generator)
            .map(|factor| &factor.exponent)
    }

    pub(super) fn filtered(&self, keep: impl Fn(&Factor) -> bool) -> Self {
        Self(
            self.0
                .iter()
                .filter(|factor| keep(factor))
                .cloned()
                .collect(),
        )
    }

    /// Its i and its radicals of integers.
    pub(super) fn flat_part(&self) -> &[Factor] {
        &self.0[..self
            .0
            .partition_point(|factor| factor.generator.is_integer())]
    }

    pub(super) fn index(&self) -> Int {
        index_of(&self.0)
    }
}

/// The least power that frees a product from its outermost radical signs.
pub(super) fn index_of(factors: &[Factor]) -> Int {
    factors.iter().fold(Int::ONE, |index, factor| {
        index.lcm(factor.exponent.denominator())
    })
}

/// A term under construction. Whole powers of integers go to the coefficient; those of
/// radicands are sums, and wait to be multiplied out.
pub(super) struct Product {
    term: Term,
    radicands: Vec<Surd>,
}

impl Product {
    pub(super) fn new(coefficient: Rational) -> Self {
        Self {
            term: Term {
                monomial: Monomial::default(),
                coefficient,
            },
            radicands: Vec::new(),
        }
    }

    pub(super) fn of(left: &Term, right: &Term) -> Self {
        let mut product = Self::new(&left.coefficient * &right.coefficient);
        let (mut left, mut right) = (&left.monomial.0[..], &right.monomial.0[..]);
        product
            .term
            .monomial
            .0
            .reserve_exact(left.len() + right.len());
        while let ([a, after_a @ ..], [b, after_b @ ..]) = (left, right) {
            let order = a.generator.cmp(&b.generator);
            match order {
                Ordering::Less => product.term.monomial.0.push(a.clone()),
                Ordering::Greater => product.term.monomial.0.push(b.clone()),
                Ordering::Equal => product.push(&a.generator, &a.exponent + &b.exponent),
            }
            left = if order.is_le() { after_a } else { left };
            right = if order.is_ge() { after_b } else { right };
        }
        product
            .term
            .monomial
            .0
            .extend(left.iter().chain(right).cloned());
        product
    }

    /// Multiplies by a power of a generator later than all so far. The exponent of a radicand
    /// must not be negative.
    pub(super) fn push(&mut self, generator: &Generator, exponent: Rational) {
        let whole = exponent.floor();
        let times = || {
            whole
                .abs()
                .to_i64()
                .and_then(|times| u32::try_from(times).ok())
                .unwrap_or(u32::MAX)
        };
        let exponent = match generator {
            Generator::Unity { order, .. } => whole.mod_floor(&Int::from(*order)).into(),
            Generator::Letter(_) | Generator::Held(_) | Generator::Transcendental(_) => exponent,
            _ if whole.is_zero() => exponent,
            Generator::Integer { base, .. } => {
                let power = Rational::from(base.pow(times()));
                self.term.coefficient *= if whole.is_negative() {
                    power.reciprocal()
                } else {
                    power
                };
                exponent - Rational::from(whole)
            }
            Generator::Radicand(nested) => {
                debug_assert!(!whole.is_negative());
                self.radicands.push(nested.value.pow(times()));
                exponent - Rational::from(whole)
            }
        };
        if !exponent.is_zero() {
            self.term.monomial.0.push(Factor {
                generator: generator.clone(),
                exponent,
            });
        }
    }

    pub(super) fn append_to(self, terms: &mut Vec<Term>) {
        if self.radicands.is_empty() {
            terms.push(self.term);
        } else {
            terms.extend(self.into_surd().terms);
        }
    }

    pub(super) fn into_surd(self) -> Surd {
        self.radicands
            .iter()
            .fold(Surd::from_terms(vec![self.term]), |product, radicand| {
                product * radicand
            })
    }
}

impl Term {
    /// The power with coefficient 1. A negative one must hold no radicand.
    pub(super) fn monomial_power(&self, power: &Rational) -> Surd {
        let mut product = Product::new(Rational::ONE);
        for factor in &self.monomial.0 {
            product.push(&factor.generator, &factor.exponent * power);
        }
        product.into_surd()
    }
}
